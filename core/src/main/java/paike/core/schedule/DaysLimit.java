package paike.core.schedule;

import paike.core.model.Rule;

/** {@link Rule.Kind#MOST_DAYS_A_WEEK}. */
final class DaysLimit extends Limit {

    DaysLimit(Rule rule, int person, int[] meetings, Schedule schedule) {
        super(rule, person, meetings, schedule);
    }

    @Override
    int addedIn(long weeks, int meeting, int start, int room) {
        int days = 0;
        for (int other : meetings) {
            days |= meets(other, weeks) ? 1 << schedule.day(other) : 0;
        }
        boolean newDay = (days >>> problem.dayOf(start) & 1) == 0;
        return newDay && Integer.bitCount(days) >= rule().limit() ? 1 : 0;
    }

    @Override
    boolean isRival(int other, int meeting, int start, int room) {
        return true;
    }

    @Override
    int group(int rival) {
        return schedule.day(rival);
    }
}
