package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import java.util.Arrays;
import java.util.BitSet;
import paike.core.model.Meeting;
import paike.core.model.Meetings;
import paike.core.model.Rule;
import paike.core.model.Term;
import paike.core.model.Weeks;

/** {@link Rule.Kind#SAME_TIME}. */
final class SameTimeLimit extends Limit {

    /** For each week from 0, the meetings that the subject with most of them needs. */
    private final int[] timesAllowed = new int[Weeks.MAX];

    private final BitSet starts = new BitSet();

    SameTimeLimit(Rule rule, int[] meetings, Schedule schedule) {
        super(rule, NONE, meetings, schedule);
        Term term = problem.term();
        rule.targets().stream().flatMap(code -> term.subject(code).stream()).forEach(subject -> {
            int[] needed = new int[Weeks.MAX];
            for (Meeting meeting : Meetings.of(subject, term.grid())) {
                meeting.weeks().stream().forEach(week -> needed[week - 1]++);
                tellApart(meeting.weeks().bits());
            }
            Arrays.setAll(timesAllowed, week -> Math.max(timesAllowed[week], needed[week]));
        });
    }

    @Override
    int addedIn(long weeks, int meeting, int start, int room) {
        starts.clear();
        for (int other : meetings) {
            if (meets(other, weeks)) {
                starts.set(schedule.start(other));
            }
        }
        return !starts.get(start) && starts.cardinality() >= timesAllowed[Long.numberOfTrailingZeros(weeks)] ? 1 : 0;
    }

    @Override
    boolean isRival(int other, int meeting, int start, int room) {
        return true;
    }

    @Override
    int group(int rival) {
        return schedule.start(rival);
    }
}
