package paike.core.anneal;

import java.util.Arrays;
import java.util.stream.LongStream;
import paike.core.schedule.Schedule;

/**
 * Geometric cooling between two temperatures, which are in the unit of costs.
 *
 * @param from the share of the budget that was spent when cooling began
 */
record Cooling(double hot, double cold, double from) {

    private static final int DRAWS = 4000;
    private static final double TAKEN_WHEN_HOT = Tune.d("taken", 0.12);
    private static final double HOTTEST_IN_MEAN_STEPS = Tune.d("hot", 2);
    private static final double COLD_IN_SMALL_STEPS = Tune.d("cold", 0.07);
    private static final double SMALL_STEP_QUANTILE = 0.05;

    /**
     * Takes both temperatures from what it costs to send meetings to random times. Hot is where a set share of those
     * draws would be taken, so a tight term, in which most draws clash, starts hotter than a loose one. Cold is well
     * below all but the smallest steps.
     */
    static Cooling fitted(Workspace work, int[] meetings, double spent) {
        long[] steps = sampleSteps(work, meetings);
        if (steps.length == 0) {
            return new Cooling(1, 1, spent);
        }
        double cold = COLD_IN_SMALL_STEPS * steps[(int) (steps.length * SMALL_STEP_QUANTILE)];
        double hot = HOTTEST_IN_MEAN_STEPS * Arrays.stream(steps).average().orElseThrow();
        while (shareTaken(steps, hot) > TAKEN_WHEN_HOT && hot > cold) {
            hot *= 0.9;
        }
        if (Tune.i("v", 0) > 0) {
            System.err.printf("hot %.2f cold %.3f free %.2f%n", hot / 1e6, cold / 1e6, steps.length / (double) DRAWS);
        }
        return new Cooling(hot, cold, spent);
    }

    private static double shareTaken(long[] steps, double temperature) {
        return Arrays.stream(steps)
                        .mapToDouble(step -> Math.exp(-step / temperature))
                        .sum()
                / DRAWS;
    }

    /** The changes in cost, up or down, of the draws that find their people free; rising. */
    private static long[] sampleSteps(Workspace work, int[] meetings) {
        Schedule schedule = work.schedule();
        LongStream.Builder steps = LongStream.builder();
        for (int i = 0; i < DRAWS && meetings.length > 0; i++) {
            int meeting = work.dice().oneOf(meetings);
            if (schedule.isPlaced(meeting)) {
                int room = schedule.room(meeting);
                long before = work.lift(meeting);
                int start = work.drawStart(meeting, Days.ALL);
                if (schedule.peopleFree(meeting, start)) {
                    steps.add(Math.abs(work.scorer().cost(meeting, start, room) - before));
                }
                work.trail().undoTo(0);
            }
        }
        return steps.build().filter(step -> step > 0).sorted().toArray();
    }

    double temperature(double spent) {
        return hot * Math.pow(cold / hot, from < 1 ? (spent - from) / (1 - from) : 1);
    }
}
