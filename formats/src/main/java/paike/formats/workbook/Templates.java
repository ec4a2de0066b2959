package paike.formats.workbook;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.Grid;
import paike.core.model.Part;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.RoomNeed;
import paike.core.model.Rule;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.TermCalendar;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.text.Message;
import paike.formats.column.Column;
import paike.formats.column.SheetKind;
import paike.formats.column.SheetRows;
import paike.formats.export.ExportFile;
import paike.formats.export.ExportFormat;
import paike.formats.export.FileNames;

/** Workbooks to fill in, each with made-up example rows and drop-down lists. */
public final class Templates {
    private static final LocalDate MONDAY = LocalDate.of(2026, 9, 7);

    private Templates() {}

    public static ExportFile of(SheetKind kind, Locale locale) {
        Term example = example(locale);
        SheetRows rows = new SheetRows(locale);
        Placement placement = new Placement("S001", Weeks.range(1, 16), new Time(1, 1, 2), "A101");
        List<Map<Column, String>> filled = kind == SheetKind.TIMETABLE
                ? List.of(rows.placement(example, placement))
                : rows.of(kind, example).toList();
        return new ExportFile(
                new FileNames()
                        .take(Message.of("workbook.template", kind.title()).in(locale), "xlsx"),
                ExportFormat.XLSX.mediaType(),
                out -> InputSheets.write(List.of(kind), unused -> filled, example.rooms(), locale, out));
    }

    /** The templates' examples refer to each other, so together they import as a term. */
    private static Term example(Locale locale) {
        UnaryOperator<String> word =
                key -> Message.of("workbook.example." + key).in(locale);
        String department = word.apply("department");
        Room room = new Room(
                "A101",
                word.apply("room"),
                word.apply("campus"),
                word.apply("building"),
                word.apply("roomType"),
                60,
                true);
        SmallClass smallClass = new SmallClass(word.apply("class"), 45, department);
        Teacher teacher = new Teacher("0012", word.apply("teacher"), department, "teacher@example.edu");
        Subject subject = new Subject(
                "S001",
                word.apply("course"),
                "C001",
                4,
                List.of(teacher.key()),
                List.of(smallClass.code()),
                45,
                List.of(new Part(Weeks.range(1, 16), 4, Part.DEFAULT_BLOCK)),
                true,
                new RoomNeed(room.type(), room.campus(), "", ""),
                List.of(),
                department);
        Wish wish =
                new Wish(Party.Kind.TEACHER, teacher.key(), Weeks.range(1, 8), new Time(3, 5, 8), Wish.Strength.CLOSED);
        LocalDate holiday = MONDAY.plusDays(30);
        TermCalendar calendar = new TermCalendar(
                MONDAY,
                TermCalendar.DEFAULT.zone(),
                List.of(BellTimes.standard(Grid.DEFAULT)),
                Set.of(holiday),
                Map.of(holiday.plusDays(3), holiday));
        return new Term(
                        Config.DEFAULT.withCalendar(calendar),
                        List.of(room),
                        List.of(smallClass),
                        List.of(teacher),
                        List.of(subject),
                        List.of(wish))
                .withRules(List.of(
                        new Rule(
                                Rule.Kind.MOST_PERIODS_A_DAY,
                                Party.Kind.SMALL_CLASS,
                                List.of(smallClass.code()),
                                8,
                                null),
                        new Rule(Rule.Kind.MOST_DAYS_A_WEEK, Party.Kind.TEACHER, List.of(teacher.key()), 3, 10.0)));
    }
}
