package paike.core.score.campus;

import paike.core.schedule.Schedule;
import paike.core.score.Criterion;

/** Dates on which a teacher teaches. */
public final class TeacherDays extends Criterion {

    public TeacherDays(Schedule schedule) {
        super(schedule, Scope.TIME);
    }

    @Override
    public long added(int meeting, int start, int room) {
        int dawn = problem.dawnOf(start);
        int dusk = dawn + problem.slotsPerDay();
        long days = 0;
        for (int teacher : problem.people().teachersOf(meeting)) {
            long present = 0;
            for (int cell = dawn; cell < dusk; cell++) {
                present |= schedule.busy(teacher, cell);
            }
            days += Long.bitCount(problem.weeks(meeting) & ~present);
        }
        return days;
    }
}
