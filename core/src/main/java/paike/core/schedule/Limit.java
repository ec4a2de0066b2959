package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import paike.core.model.Rule;

/**
 * A {@link Rule} as it binds one person, or one group of subjects, in a {@link Schedule}. Lifting a meeting never makes
 * a breach, so a schedule that keeps a hard rule still does when any of its meetings are taken out.
 */
public abstract class Limit {

    final Schedule schedule;
    final Problem problem;
    final int[] meetings;

    private final Rule rule;
    private final int person;

    /** The sets of weeks that have the same meetings. One week speaks for each set. */
    private long[] alikeWeeks = {-1};

    Limit(Rule rule, int person, int[] meetings, Schedule schedule) {
        this.rule = rule;
        this.person = person;
        this.meetings = meetings;
        this.schedule = schedule;
        problem = schedule.problem();
        for (int meeting : meetings) {
            tellApart(problem.weeks(meeting));
        }
    }

    /** Makes these weeks unlike all others. */
    final void tellApart(long weeks) {
        alikeWeeks = LongStream.of(alikeWeeks)
                .flatMap(set -> LongStream.of(set & weeks, set & ~weeks))
                .filter(set -> set != 0)
                .toArray();
    }

    public final Rule rule() {
        return rule;
    }

    /** The person that it binds; {@link Problem#NONE} for a group of subjects. */
    public final int person() {
        return person;
    }

    /** The meetings that it binds. The array must not be written to. */
    public final int[] meetings() {
        return meetings;
    }

    /** The breaches that an unplaced meeting would add there, over all its weeks. */
    public final long added(int meeting, int start, int room) {
        long breaches = 0;
        for (long weeks : alikeWeeks) {
            if ((weeks & problem.weeks(meeting)) != 0) {
                breaches += (long) Long.bitCount(weeks) * addedIn(weeks, meeting, start, room);
            }
        }
        return breaches;
    }

    /** A placed meeting to take out so that this one comes nearer to keeping the rule, or {@link Problem#NONE}. */
    final int blocker(int meeting, int start, int room) {
        for (long weeks : alikeWeeks) {
            if ((weeks & problem.weeks(meeting)) != 0 && addedIn(weeks, meeting, start, room) > 0) {
                int[] rivals = IntStream.of(meetings)
                        .filter(other -> meets(other, weeks) && isRival(other, meeting, start, room))
                        .toArray();
                return IntStream.of(rivals)
                        .boxed()
                        .min(Comparator.comparingLong(rival -> weightOfGroup(rival, rivals)))
                        .orElse(NONE);
            }
        }
        return NONE;
    }

    private long weightOfGroup(int rival, int[] rivals) {
        return IntStream.of(rivals)
                .filter(other -> group(other) == group(rival))
                .mapToLong(other -> schedule.isLocked(other) ? Integer.MAX_VALUE : problem.periods(other))
                .sum();
    }

    final boolean meets(int meeting, long weeks) {
        return schedule.isPlaced(meeting) && (problem.weeks(meeting) & weeks) != 0;
    }

    /** The breaches that it would add in one of these alike weeks. */
    abstract int addedIn(long weeks, int meeting, int start, int room);

    /** Whether a placed meeting has a part in a breach by the unplaced one. */
    abstract boolean isRival(int other, int meeting, int start, int room);

    /** Rivals of one group must all go before anything is gained. */
    int group(int rival) {
        return rival;
    }
}
