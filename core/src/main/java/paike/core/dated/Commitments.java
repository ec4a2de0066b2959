package paike.core.dated;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.core.check.Checks;
import paike.core.model.Grid;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;

/**
 * What a timetable that is made in mid-term must leave alone, so that it can be published over the one in force.
 *
 * @param kept the lessons that dated changes refer to, each in its one week, unless today's data rules them out
 * @param closed the times that changed lessons take from their teachers, small classes, subject and room. None of them
 *     touches a kept lesson
 */
public record Commitments(Weeks pastWeeks, List<Placement> kept, List<Wish> closed) {

    public static final Commitments NONE = new Commitments(Weeks.NONE, List.of(), List.of());

    /** By the term's data as it is today. */
    public static Commitments of(DatedTimetable inForce, Term data, LocalDate today) {
        Weeks pastWeeks = inForce.pastWeeks(today);

        List<Placement> kept = Checks.keepValid(data, origins(inForce, pastWeeks));
        List<Wish> closed = inForce.changes().stream()
                .map(DatedChange::result)
                .filter(DatedLesson::isHeld)
                .flatMap(lesson -> timesTaken(inForce, lesson))
                .filter(wish -> !wish.weeks().overlaps(pastWeeks))
                .filter(wish -> kept.stream().noneMatch(placement -> touches(data, placement, wish)))
                .distinct()
                .toList();
        return new Commitments(pastWeeks, kept, closed);
    }

    private static List<Placement> origins(DatedTimetable inForce, Weeks pastWeeks) {
        Set<String> changed =
                inForce.changes().stream().map(DatedChange::origin).collect(Collectors.toSet());
        return inForce.meetings().stream()
                .flatMap(meeting -> meeting.weeks().without(pastWeeks).stream()
                        .filter(week -> changed.contains(meeting.lessonId(week, 1)))
                        .mapToObj(week -> meeting.in(Weeks.of(week)).placement()))
                .toList();
    }

    /** Slot by slot, at the time of the pattern whose lessons are held on the lesson's date. */
    private static Stream<Wish> timesTaken(DatedTimetable inForce, DatedLesson lesson) {
        Sitting sitting = lesson.sitting();
        TermDates dates = inForce.dates();
        LocalDate followed = dates.followedOn(sitting.date());
        int week = dates.weekOf(followed);
        int day = followed.getDayOfWeek().getValue();
        Grid grid = inForce.config().grid();
        if (week < 1
                || week > Weeks.MAX
                || day > grid.days()
                || !dates.heldOn(followed).contains(sitting.date())) {
            return Stream.empty();
        }
        return grid.slotsOf(new Time(day, sitting.firstPeriod(), sitting.lastPeriod())).stream()
                .flatMap(time -> lesson.parties().stream()
                        .map(party -> new Wish(party.kind(), party.key(), Weeks.of(week), time, Wish.Strength.CLOSED)));
    }

    private static boolean touches(Term data, Placement placement, Wish wish) {
        return wish.covers(placement.weeks(), placement.time(), data.grid())
                && placement.parties(data).contains(wish.party());
    }
}
