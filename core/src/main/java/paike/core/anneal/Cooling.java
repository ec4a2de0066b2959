package paike.core.anneal;

import java.util.Arrays;
import java.util.stream.LongStream;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.score.Scorer;

/**
 * Geometric cooling between two temperatures, which are costs.
 *
 * @param from the share of the budget that was spent when cooling began
 */
record Cooling(double hot, double cold, double from) {

    static final Cooling FROZEN = new Cooling(1, 1, 0);

    private static final int SAMPLES = 4000;

    /** Takes the temperatures from the problem itself: from how much it costs to move a meeting to a free place. */
    static Cooling fitted(Workspace work, int[] meetings, double spent) {
        long[] rises = sampleRises(work, meetings);
        if (rises.length == 0) {
            return FROZEN;
        }
        double mean = Arrays.stream(rises).average().orElseThrow();
        double hot = Tune.d("hot", 2) * mean;
        double cold = Tune.d("cold", 0.07) * rises[rises.length / 20];
        if (Tune.i("v", 0) > 0) {
            System.err.printf(
                    "rises mean %.2f median %.2f p5 %.2f spent %.3f%n",
                    mean / 1e6, rises[rises.length / 2] / 1e6, rises[rises.length / 20] / 1e6, spent);
        }
        if (Tune.d("T0", 0) > 0) {
            hot = Tune.d("T0", 0) * Scorer.POINT;
        }
        if (Tune.d("T1", 0) > 0) {
            cold = Tune.d("T1", 0) * Scorer.POINT;
        }
        return new Cooling(hot, cold, spent);
    }

    private static long[] sampleRises(Workspace work, int[] meetings) {
        Problem problem = work.problem();
        Schedule schedule = work.schedule();
        Scorer scorer = work.scorer();
        LongStream.Builder rises = LongStream.builder();
        for (int i = 0; i < SAMPLES && meetings.length > 0; i++) {
            int meeting = work.dice().oneOf(meetings);
            if (schedule.isPlaced(meeting)) {
                int room = schedule.room(meeting);
                int own = schedule.start(meeting);
                long before = work.lift(meeting);
                int start = work.dice().oneOf(problem.starts(meeting));
                if (schedule.peopleFree(meeting, start)) {
                    rises.add(Math.abs(scorer.cost(meeting, start, room) - before));
                } else {
                    rises.add(Math.abs(scorer.cost(
                                            meeting,
                                            own,
                                            problem.rooms()
                                                    .of(meeting)[
                                                    work.dice()
                                                            .lowBelow(problem.rooms()
                                                                    .of(meeting)
                                                                    .length)])
                                    - before)
                            * 0);
                }
                work.trail().undoTo(0);
            }
        }
        return rises.build().filter(rise -> rise > 0).sorted().toArray();
    }

    double temperature(double spent) {
        return hot * Math.pow(cold / hot, from < 1 ? (spent - from) / (1 - from) : 1);
    }
}
