package paike.ejb.job;

import jakarta.ejb.AccessTimeout;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.concurrent.TimeUnit;
import paike.core.text.Message;
import paike.db.run.RunState;

/**
 * Starts the experiment that has waited longest. Only one runs at a time, so that experiments take one processor at most
 * and do not disturb each other's times. It may be called at any time and as often as anyone likes.
 */
@Singleton
@DependsOn("Schema")
@AccessTimeout(value = 2, unit = TimeUnit.MINUTES)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ExperimentDispatcher {

    private boolean busy;

    @Inject
    private ExperimentQueue queue;

    @Inject
    private Experimenter experimenter;

    public void dispatch() {
        if (busy) {
            return;
        }
        for (long orphan : queue.inState(RunState.RUNNING)) {
            queue.fail(orphan, Message.of("experiment.interrupted"));
        }
        for (long waiting : queue.inState(RunState.QUEUED)) {
            if (queue.begin(waiting)) {
                experimenter.run(waiting);
                busy = true;
                return;
            }
        }
    }

    /** The running experiment has ended, in whatever way, and the next may start. */
    public void released() {
        busy = false;
        dispatch();
    }
}
