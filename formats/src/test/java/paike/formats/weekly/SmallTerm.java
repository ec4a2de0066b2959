package paike.formats.weekly;

import java.util.List;
import paike.core.model.Config;
import paike.core.model.Part;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.RoomNeed;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;

/** A made-up term of two subjects, with a timetable. */
final class SmallTerm {

    static final Time MONDAY = new Time(1, 1, 2);

    static final Term TERM = new Term(
            Config.DEFAULT,
            List.of(room("R3", "A101-2"), room("R1", "A101"), room("R2", "B202")),
            List.of(),
            List.of(
                    new Teacher("T1", "张三", "数学学院", ""),
                    new Teacher("T2", "李四", "外语学院", ""),
                    new Teacher("T3", "阿五", "数学学院", "")),
            List.of(subject("MATH", "T1", "甲", "乙"), subject("SPORT", "T2", "乙")),
            List.of());

    static final List<Placement> PLACEMENTS = List.of(
            new Placement("MATH", Weeks.range(1, 4), MONDAY, "R3"),
            new Placement("MATH", Weeks.range(5, 8), MONDAY, "R3"),
            new Placement("MATH", Weeks.range(9, 16), MONDAY, "R2"),
            new Placement("SPORT", Weeks.range(1, 16).odd(), new Time(2, 5, 6), ""));

    private SmallTerm() {}

    private static Room room(String code, String name) {
        return new Room(code, name, "东校区", "", "", 60, true);
    }

    private static Subject subject(String code, String teacher, String... smallClasses) {
        List<Part> parts = List.of(new Part(Weeks.range(1, 16), 2, 2));
        return new Subject(
                code,
                code,
                "",
                1,
                List.of(teacher),
                List.of(smallClasses),
                30,
                parts,
                true,
                RoomNeed.ANY,
                List.of(),
                "");
    }
}
