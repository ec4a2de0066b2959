package paike.core.score;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Rule;
import paike.core.model.Slot;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Wish;
import paike.core.report.PaperFigures;

/** Each criterion once more, in its own measure: slowly, lesson by lesson, and without masks. */
final class PlainTwins {

    private record Lesson(Subject subject, int week, Time time, Room room) {}

    private final Term term;
    private final Grid grid;
    private final List<Placement> timetable;
    private final List<Lesson> lessons = new ArrayList<>();

    PlainTwins(Term term, List<Placement> timetable) {
        this.term = term;
        this.grid = term.grid();
        this.timetable = timetable;
        for (Placement row : timetable) {
            row.weeks().stream()
                    .forEach(week -> lessons.add(new Lesson(
                            term.subject(row.subject()).orElseThrow(),
                            week,
                            row.time(),
                            term.room(row.room()).orElse(null))));
        }
    }

    double measure(String criterion) {
        return switch (criterion) {
            case "evenings" -> sum(lessons, l -> grid.slots().get(slot(l)).part() >= 2 ? classPeriods(l) : 0);
            case "weekends" -> sum(lessons, l -> l.time.day() > 5 ? classPeriods(l) : 0);
            case "weak_slots" -> sum(lessons, l -> l.subject.credit() * (slot(l) % 2) / 2);
            case "same_day" -> sum(dates(s -> List.of(s.code())), day -> day.size() - 1);
            case "next_day" ->
                sum(
                        lessons,
                        l -> sum(
                                lessons,
                                o -> o.subject.equals(l.subject) && o.week == l.week && o.time.day() == l.time.day() + 1
                                        ? 1
                                        : 0));
            case "crowded_days" ->
                sum(
                        dates(Subject::smallClasses),
                        day -> (Math.pow(sum(day, this::slotPeriods), 2) - sum(day, l -> Math.pow(slotPeriods(l), 2)))
                                / 2);
            case "teacher_days" -> dates(Subject::teachers).size();
            case "teacher_idle" -> sum(dates(Subject::teachers), this::idle);
            case "long_days" -> sum(dates(Subject::teachers), day -> Math.max(0, sum(day, this::slotPeriods) - 6));
            case "two_campuses" ->
                sum(dates(Subject::teachers), this::travels) + sum(dates(Subject::smallClasses), this::travels);
            case "extra_rooms", "room_stability" ->
                sum(term.subjects(), s -> Math.max(0, distinct(of(s), l -> l.room) - 1));
            case "empty_seats" ->
                sum(
                        inRooms(),
                        l -> Math.floorDiv(1000 * (l.room.seats() - term.headCount(l.subject)), l.room.seats())
                                / 1000.0);
            case "time_wishes" ->
                sum(
                        lessons,
                        l -> sum(
                                term.wishesOn(l.subject).stream()
                                        .collect(Collectors.groupingBy(Wish::party))
                                        .values(),
                                wishes -> unmet(wishes, l.week, l.time) ? 1 : 0));
            case "room_wishes" ->
                sum(
                        inRooms(),
                        l -> touched(l).stream()
                                        .anyMatch(s -> unmet(
                                                term.wishesOf(Party.Kind.ROOM, l.room.code()),
                                                l.week,
                                                new Time(l.time.day(), s.firstPeriod(), s.lastPeriod())))
                                ? 1
                                : 0);
            case "rule_wishes" ->
                sum(
                        term.rules().stream()
                                .filter(rule -> !rule.isHard())
                                .distinct()
                                .toList(),
                        rule -> rule.weight() * breaches(rule));
            case "fitness" ->
                PaperFigures.of(term, timetable).map(PaperFigures::fitness).orElse(0.0);
            case "capacity" -> sum(lessons, l -> Math.max(0, term.headCount(l.subject) - l.room.seats()));
            case "working_days" ->
                sum(
                        term.subjects(),
                        s -> Math.max(
                                0,
                                term.competition().orElseThrow().minimumDays().get(s.code())
                                        - distinct(of(s), l -> l.time.day())));
            case "isolated" ->
                sum(
                        dates(Subject::smallClasses),
                        day -> sum(day, l -> day.stream().anyMatch(o -> Math.abs(slot(o) - slot(l)) == 1) ? 0 : 1));
            default -> throw new AssertionError("The criterion " + criterion + " needs a plain twin here");
        };
    }

    private double breaches(Rule rule) {
        Function<Subject, List<String>> bound = subject -> subject.people().stream()
                .filter(rule::binds)
                .map(party -> rule.whom() == Party.Kind.SUBJECT ? "" : party.key())
                .toList();
        Collection<List<Lesson>> dates = dates(bound);
        Collection<List<Lesson>> weeks = grouped(bound, l -> l.week);
        return switch (rule.kind()) {
            case MOST_PERIODS_A_DAY -> sum(dates, day -> Math.max(0, sum(day, l -> l.time.length()) - rule.limit()));
            case MOST_DAYS_A_WEEK -> sum(weeks, week -> Math.max(0, distinct(week, l -> l.time.day()) - rule.limit()));
            case ONE_CAMPUS_A_DAY -> sum(dates, this::furtherCampuses);
            case ONE_CAMPUS_A_HALF_DAY ->
                sum(
                        grouped(
                                bound,
                                l -> List.of(
                                        l.week, l.time.day(), touched(l).get(0).part())),
                        this::furtherCampuses);
            case SAME_TIME ->
                sum(
                        weeks,
                        week -> Math.max(
                                0,
                                distinct(week, l -> List.of(l.time.day(), slot(l)))
                                        - mostMeetings(rule, week.get(0).week)));
            case NO_OVERLAP ->
                sum(
                        dates,
                        day -> sum(day, l -> touched(l).size())
                                - day.stream()
                                        .flatMap(l -> touched(l).stream())
                                        .distinct()
                                        .count());
        };
    }

    private double furtherCampuses(List<Lesson> together) {
        return Math.max(0, distinct(together, l -> l.room == null ? null : l.room.campus()) - 1);
    }

    private long mostMeetings(Rule rule, int week) {
        return rule.targets().stream()
                .mapToLong(code -> term.meetings().stream()
                        .filter(m -> m.subject().equals(code) && m.weeks().contains(week))
                        .count())
                .max()
                .orElseThrow();
    }

    private boolean unmet(List<Wish> wishes, int week, Time time) {
        Map<Wish.Strength, List<Wish>> ofWeek = wishes.stream()
                .filter(wish -> wish.weeks().contains(week))
                .collect(Collectors.groupingBy(Wish::strength));
        List<Wish> preferred = ofWeek.getOrDefault(Wish.Strength.PREFER, List.of());
        return ofWeek.getOrDefault(Wish.Strength.AVOID, List.of()).stream()
                        .anyMatch(wish -> grid.collide(wish.time(), time))
                || (!preferred.isEmpty() && preferred.stream().noneMatch(wish -> grid.collide(wish.time(), time)));
    }

    private double idle(List<Lesson> day) {
        List<Slot> used = day.stream().flatMap(l -> touched(l).stream()).toList();
        int first = used.stream().mapToInt(Slot::firstPeriod).min().orElseThrow();
        int last = used.stream().mapToInt(Slot::lastPeriod).max().orElseThrow();
        return last - first + 1 - sum(used, Slot::length);
    }

    private double travels(List<Lesson> day) {
        return distinct(day, l -> l.room == null ? null : l.room.campus()) > 1 ? 1 : 0;
    }

    private double classPeriods(Lesson lesson) {
        return lesson.time.length() * Math.max(1, lesson.subject.smallClasses().size());
    }

    private double slotPeriods(Lesson lesson) {
        return sum(touched(lesson), Slot::length);
    }

    private List<Slot> touched(Lesson lesson) {
        return grid.slots().subList(slot(lesson), grid.slotOf(lesson.time.lastPeriod()) + 1);
    }

    private int slot(Lesson lesson) {
        return grid.slotOf(lesson.time.firstPeriod());
    }

    private List<Lesson> of(Subject subject) {
        return lessons.stream().filter(l -> l.subject.equals(subject)).toList();
    }

    private List<Lesson> inRooms() {
        return lessons.stream().filter(l -> l.room != null).toList();
    }

    /** The lessons of each person on each date. */
    private Collection<List<Lesson>> dates(Function<Subject, List<String>> people) {
        return grouped(people, l -> List.of(l.week, l.time.day()));
    }

    private Collection<List<Lesson>> grouped(Function<Subject, List<String>> people, Function<Lesson, Object> when) {
        Map<List<Object>, List<Lesson>> dates = new HashMap<>();
        for (Lesson lesson : lessons) {
            for (String person : people.apply(lesson.subject)) {
                dates.computeIfAbsent(List.of(person, when.apply(lesson)), key -> new ArrayList<>())
                        .add(lesson);
            }
        }
        return dates.values();
    }

    private static long distinct(List<Lesson> lessons, Function<Lesson, Object> property) {
        return lessons.stream()
                .map(property)
                .filter(value -> value != null)
                .distinct()
                .count();
    }

    private static <T> double sum(Collection<T> values, ToDoubleFunction<T> figure) {
        return values.stream().mapToDouble(figure).sum();
    }
}
