package paike.formats.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.Part;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Rule;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.TermCalendar;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.text.Message;
import paike.formats.value.Numbers;
import paike.formats.value.Times;

/** Spells a term as the rows of its sheets, in a form that reads back as the same term. */
public final class SheetRows {
    private static final String LIST = ";";

    private final Locale locale;

    public SheetRows(Locale locale) {
        this.locale = locale;
    }

    /** The rows of one sheet. A timetable is no part of a term, and has none. */
    public Stream<Map<Column, String>> of(SheetKind kind, Term term) {
        TermCalendar calendar = term.config().calendar();
        return switch (kind) {
            case TASKS ->
                term.subjects().stream().flatMap(subject -> subject(subject, term.teachersOf(subject)).stream());
            case ROOMS -> term.rooms().stream().map(this::room);
            case SMALL_CLASSES -> term.smallClasses().stream().map(this::smallClass);
            case TEACHERS -> term.teachers().stream().map(this::teacher);
            case WISHES -> term.wishes().stream().map(this::wish);
            case RULES -> term.rules().stream().map(this::rule);
            case TIMETABLE -> Stream.empty();
            case SETTINGS ->
                Stream.of(Words.Setting.values())
                        .map(setting ->
                                row(kind, Words.SETTINGS.spell(setting, locale), setting(setting, term.config())));
            case BELL_TIMES -> calendar.bellTimes().stream().flatMap(SheetRows::bells);
            case CALENDAR -> days(calendar);
        };
    }

    /** One row for each part. */
    public List<Map<Column, String>> subject(Subject subject, List<Teacher> teachers) {
        Map<Column, String> shared = new EnumMap<>(Column.class);
        shared.put(Column.SUBJECT, subject.code());
        shared.put(Column.COURSE, subject.course());
        shared.put(Column.COURSE_CODE, subject.courseCode());
        shared.put(Column.CREDIT, Numbers.spell(subject.credit()));
        shared.putAll(teachersOfTask(teachers));
        shared.put(Column.CLASSES, String.join(LIST, subject.smallClasses()));
        shared.put(Column.HEAD_COUNT, Objects.toString(subject.ownHeadCount(), ""));
        shared.put(Column.TOTAL_HOURS, subject.scheduled() && !subject.parts().isEmpty() ? "" : "0");
        shared.put(Column.NEEDED_TYPE, subject.roomNeed().type());
        shared.put(Column.NEEDED_ROOM, subject.roomNeed().room());
        shared.put(Column.NEEDED_BUILDING, subject.roomNeed().building());
        shared.put(
                Column.FIXED_TIMES,
                subject.fixedTimes().stream()
                        .map(time -> time.describe().in(locale))
                        .collect(Collectors.joining(LIST)));
        shared.put(Column.NEEDED_CAMPUS, subject.roomNeed().campus());
        shared.put(Column.DEPARTMENT, subject.department());
        List<Map<Column, String>> rows = new ArrayList<>();
        for (Part part : subject.parts()) {
            Map<Column, String> row = new EnumMap<>(shared);
            row.put(Column.WEEKS, part.weeks().toString());
            row.put(Column.HOURS, Integer.toString(part.periodsPerWeek()));
            row.put(Column.BLOCK, Integer.toString(part.block()));
            rows.add(row);
        }
        return rows.isEmpty() ? List.of(shared) : rows;
    }

    /** The two cells that name a task's teachers. */
    public static Map<Column, String> teachersOfTask(List<Teacher> teachers) {
        return Map.of(
                Column.TEACHER_NAMES,
                paired(teachers, Teacher::name),
                Column.STAFF_NUMBERS,
                paired(teachers, Teacher::staffNumber));
    }

    /** A dash keeps the place of what one of several teachers lacks. */
    private static String paired(List<Teacher> teachers, Function<Teacher, String> field) {
        if (teachers.stream().map(field).allMatch(String::isEmpty)) {
            return "";
        }
        return teachers.stream()
                .map(field)
                .map(text -> text.isEmpty() ? "-" : text)
                .collect(Collectors.joining(LIST));
    }

    public Map<Column, String> room(Room room) {
        String enabled = Words.YES_OR_NO.spell(room.enabled(), locale);
        return row(
                SheetKind.ROOMS,
                room.code(),
                room.name(),
                room.campus(),
                room.building(),
                room.type(),
                room.seats(),
                enabled);
    }

    public Map<Column, String> smallClass(SmallClass smallClass) {
        return row(
                SheetKind.SMALL_CLASSES,
                smallClass.code(),
                smallClass.size() == 0 ? "" : smallClass.size(),
                smallClass.department());
    }

    public Map<Column, String> teacher(Teacher teacher) {
        return row(SheetKind.TEACHERS, teacher.staffNumber(), teacher.name(), teacher.department(), teacher.email());
    }

    public Map<Column, String> wish(Wish wish) {
        return row(
                SheetKind.WISHES,
                Words.WISH_KINDS.spell(wish.kind(), locale),
                wish.target(),
                wish.weeks().equals(Weeks.ALL) ? "" : wish.weeks(),
                Message.of("model.day" + wish.time().day()).in(locale),
                Times.spellPeriods(wish.time()),
                Words.WISH_STRENGTHS.spell(wish.strength(), locale));
    }

    public Map<Column, String> rule(Rule rule) {
        Double weight = rule.weight();
        return row(
                SheetKind.RULES,
                Words.RULE_KINDS.spell(rule.kind(), locale),
                Words.WISH_KINDS.spell(rule.whom(), locale),
                String.join(LIST, rule.targets()),
                rule.kind().hasLimit() ? rule.limit() : "",
                weight == null ? "" : Numbers.spell(weight));
    }

    /** A row of {@code timetable.csv}. */
    public Map<Column, String> placement(Term term, Placement placement) {
        Optional<Subject> subject = term.subject(placement.subject());
        List<Teacher> teachers = subject.map(term::teachersOf).orElse(List.of());
        Map<Column, String> row = row(
                SheetKind.TIMETABLE,
                placement.subject(),
                subject.map(Subject::course).orElse(""),
                String.join(LIST, subject.map(Subject::smallClasses).orElse(List.of())),
                teachers.stream().map(Teacher::label).collect(Collectors.joining(LIST)),
                placement.weeks(),
                placement.time().day(),
                placement.time().firstPeriod(),
                placement.time().lastPeriod());
        row.put(Column.PLACED_ROOM, placement.room());
        return row;
    }

    private static Object setting(Words.Setting setting, Config config) {
        return switch (setting) {
            case FIRST_MONDAY -> Objects.toString(config.calendar().firstMonday(), "");
            case WEEKS -> Objects.toString(config.weeks(), "");
            case DAYS -> config.grid().days();
            case SLOTS -> config.grid().spec();
            case SLOT_WEIGHTS ->
                config.slotWeights().stream().map(Numbers::spell).collect(Collectors.joining(LIST));
            case ZONE -> config.calendar().zone().getId();
            case CRITERION_WEIGHTS ->
                new TreeMap<>(config.criterionWeights())
                        .entrySet().stream()
                                .map(weight -> weight.getKey() + "=" + Numbers.spell(weight.getValue()))
                                .collect(Collectors.joining(LIST));
        };
    }

    private static Stream<Map<Column, String>> bells(BellTimes times) {
        return IntStream.range(0, times.periods().size()).mapToObj(i -> {
            BellTimes.Bell bell = times.periods().get(i);
            return row(SheetKind.BELL_TIMES, Objects.toString(times.from(), ""), i + 1, bell.start(), bell.end());
        });
    }

    private Stream<Map<Column, String>> days(TermCalendar calendar) {
        String holiday = Words.DAY_KINDS.spell(Words.DayKind.HOLIDAY, locale);
        String makeUp = Words.DAY_KINDS.spell(Words.DayKind.MAKE_UP, locale);
        return Stream.concat(
                        calendar.holidays().stream().map(day -> row(SheetKind.CALENDAR, day, "", holiday, "")),
                        calendar.makeUpDays().entrySet().stream()
                                .map(day -> row(SheetKind.CALENDAR, day.getKey(), "", makeUp, day.getValue())))
                .sorted(Comparator.comparing(row -> row.getOrDefault(Column.DATE, "")));
    }

    /** The values in the order of the sheet's columns. */
    private static Map<Column, String> row(SheetKind kind, Object... values) {
        Map<Column, String> row = new EnumMap<>(Column.class);
        List<Column> columns = kind.columns();
        for (int i = 0; i < values.length; i++) {
            row.put(columns.get(i), values[i].toString());
        }
        return row;
    }
}
