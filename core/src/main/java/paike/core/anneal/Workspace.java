package paike.core.anneal;

import paike.core.schedule.Dice;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.schedule.Trail;
import paike.core.score.Objective;
import paike.core.score.Scorer;

/** One thread's timetable, with the means to change and to price it. */
record Workspace(Problem problem, Schedule schedule, Scorer scorer, Trail trail, Dice dice) {

    static Workspace of(Problem problem, Objective objective, long seed) {
        Schedule schedule = new Schedule(problem);
        return new Workspace(problem, schedule, new Scorer(objective, schedule), new Trail(schedule), new Dice(seed));
    }

    /** Lifts a meeting, and returns the cost that goes with it. */
    long lift(int meeting) {
        int start = schedule.start(meeting);
        int room = schedule.room(meeting);
        trail.lift(meeting);
        return scorer.cost(meeting, start, room);
    }

    /** Puts a meeting where it fits, and returns the cost that it adds. */
    long put(int meeting, int start, int room) {
        long cost = scorer.cost(meeting, start, room);
        trail.put(meeting, start, room);
        return cost;
    }
}
