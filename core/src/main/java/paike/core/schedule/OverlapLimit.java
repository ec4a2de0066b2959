package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import paike.core.model.Rule;

/** {@link Rule.Kind#NO_OVERLAP}. */
final class OverlapLimit extends Limit {

    OverlapLimit(Rule rule, int[] meetings, Schedule schedule) {
        super(rule, NONE, meetings, schedule);
    }

    @Override
    int addedIn(long weeks, int meeting, int start, int room) {
        int shared = 0;
        for (int other : meetings) {
            shared |= meets(other, weeks) ? sharedSlots(other, meeting, start) : 0;
        }
        return Integer.bitCount(shared);
    }

    @Override
    boolean isRival(int other, int meeting, int start, int room) {
        return sharedSlots(other, meeting, start) != 0;
    }

    private int sharedSlots(int other, int meeting, int start) {
        return schedule.day(other) == problem.dayOf(start)
                ? slots(other, schedule.start(other)) & slots(meeting, start)
                : 0;
    }

    private int slots(int meeting, int start) {
        return (int) ((1L << problem.span(meeting, start)) - 1) << problem.slotOf(start);
    }
}
