package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import paike.core.model.Rule;

/** {@link Rule.Kind#ONE_CAMPUS_A_DAY} and {@link Rule.Kind#ONE_CAMPUS_A_HALF_DAY}. */
final class CampusLimit extends Limit {

    CampusLimit(Rule rule, int person, int[] meetings, Schedule schedule) {
        super(rule, person, meetings, schedule);
    }

    @Override
    int addedIn(long weeks, int meeting, int start, int room) {
        int campus = problem.rooms().campus(room);
        int added = 0;
        for (int other : meetings) {
            if (campus != NONE && isRival(other, meeting, start, room) && meets(other, weeks)) {
                if (problem.rooms().campus(schedule.room(other)) == campus) {
                    return 0;
                }
                added = 1;
            }
        }
        return added;
    }

    @Override
    boolean isRival(int other, int meeting, int start, int room) {
        return schedule.day(other) == problem.dayOf(start)
                && problem.rooms().campus(schedule.room(other)) != NONE
                && (rule().kind() == Rule.Kind.ONE_CAMPUS_A_DAY
                        || partOfDay(schedule.start(other)) == partOfDay(start));
    }

    private int partOfDay(int cell) {
        return problem.term().grid().slots().get(problem.slotOf(cell)).part();
    }
}
