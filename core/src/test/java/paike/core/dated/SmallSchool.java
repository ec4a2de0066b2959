package paike.core.dated;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import paike.core.fixture.TermBuilder;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.model.TermCalendar;

/** Three subjects in two rooms, with a holiday on the Tuesday of week 5 and its Wednesday taught on its Saturday. */
final class SmallSchool {

    static final LocalDate MONDAY = LocalDate.of(2026, 9, 7);

    /** In week 3. */
    static final LocalDate TODAY = date(3, 3);

    static final List<Placement> ROWS =
            List.of(at("A", 1, 1, 2, "R2"), at("A", 3, 1, 2, "R2"), at("B", 2, 1, 2, "R1"), at("C", 4, 1, 2, "R1"));

    static final Term TERM = dated(builder());
    static final DatedTimetable TIMETABLE = DatedTimetable.of(TERM, ROWS);

    private SmallSchool() {}

    static TermBuilder builder() {
        return TermBuilder.term()
                .room("R1", 40)
                .room("R2", 100)
                .with(
                        subject("A").teachers("王").classes("甲").headCount(80).hours(4),
                        subject("B").teachers("李").classes("甲"),
                        subject("C").teachers("赵").classes("乙"));
    }

    static Term dated(TermBuilder builder) {
        Term term = builder.build();
        return term.withConfig(term.config()
                .withCalendar(new TermCalendar(
                        MONDAY,
                        TermCalendar.DEFAULT.zone(),
                        List.of(),
                        Set.of(date(5, 2)),
                        Map.of(date(5, 6), date(5, 3)))));
    }

    static LocalDate date(int week, int day) {
        return MONDAY.plusWeeks(week - 1).plusDays(day - 1);
    }

    static Label label(String key) {
        return new Label(key, key);
    }

    static Sitting sitting(int week, int day, int period, String room) {
        return new Sitting(date(week, day), period, period + 1, label(room));
    }

    static Amendment amendment(DatedTimetable timetable, ChangeKind kind, String lesson, Sitting to) {
        Amendment.Item item = new Amendment.Item(
                lesson, timetable.lesson(lesson).orElseThrow().sitting(), to);
        return new Amendment(kind, List.of(item), Label.NONE, Label.NONE);
    }

    static Amendment substitution(String lesson, String absent, String substitute) {
        return new Amendment(
                ChangeKind.SUBSTITUTE,
                amendment(TIMETABLE, ChangeKind.SUBSTITUTE, lesson, null).items(),
                label(absent),
                label(substitute));
    }

    static DatedTimetable after(DatedTimetable timetable, ChangeKind kind, String lesson, Sitting to) {
        return after(timetable, amendment(timetable, kind, lesson, to));
    }

    static DatedTimetable after(DatedTimetable timetable, Amendment amendment) {
        Amendment.Outcome outcome = amendment.applyTo(timetable, TERM, TODAY);
        assertThat(outcome.findings()).isEmpty();
        return outcome.timetable();
    }
}
