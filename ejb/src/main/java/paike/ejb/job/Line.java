package paike.ejb.job;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import paike.db.run.RunState;

/**
 * One kind of background work, of which only so many run at once. The database says what waits and what runs; this
 * remembers only what runs in this server. It is not safe for several threads.
 */
final class Line {

    private final int atOnce;
    private final Function<RunState, List<Long>> inState;
    private final LongConsumer recover;
    private final LongPredicate start;
    private final Set<Long> runningHere = new HashSet<>();

    /**
     * Makes an empty line.
     *
     * @param inState gives the ids of the work that is queued or running, the oldest first
     * @param recover queues again, or gives up, work that the database says is running and that is not
     * @param start begins queued work, and returns whether it now runs
     */
    Line(int atOnce, Function<RunState, List<Long>> inState, LongConsumer recover, LongPredicate start) {
        this.atOnce = atOnce;
        this.inState = inState;
        this.recover = recover;
        this.start = start;
    }

    void advance() {
        inState.apply(RunState.RUNNING).stream()
                .filter(id -> !runningHere.contains(id))
                .forEach(recover::accept);
        for (long id : inState.apply(RunState.QUEUED)) {
            if (runningHere.size() < atOnce && start.test(id)) {
                runningHere.add(id);
            }
        }
    }

    void release(long id) {
        runningHere.remove(id);
    }
}
