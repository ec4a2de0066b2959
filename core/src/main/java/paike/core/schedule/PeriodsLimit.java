package paike.core.schedule;

import paike.core.model.Rule;

/** {@link Rule.Kind#MOST_PERIODS_A_DAY}. */
final class PeriodsLimit extends Limit {

    PeriodsLimit(Rule rule, int person, int[] meetings, Schedule schedule) {
        super(rule, person, meetings, schedule);
    }

    @Override
    int addedIn(long weeks, int meeting, int start, int room) {
        int own = problem.meeting(meeting).length();
        int load = own;
        for (int other : meetings) {
            if (isRival(other, meeting, start, room) && meets(other, weeks)) {
                load += problem.meeting(other).length();
            }
        }
        return Math.min(own, Math.max(0, load - rule().limit()));
    }

    @Override
    boolean isRival(int other, int meeting, int start, int room) {
        return schedule.day(other) == problem.dayOf(start);
    }
}
