package paike.ejb.job;

import jakarta.batch.operations.BatchRuntimeException;
import jakarta.batch.runtime.BatchRuntime;
import jakarta.ejb.AccessTimeout;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import paike.core.text.Message;
import paike.db.run.RunState;

/**
 * Starts an execution of the batch job for whatever the database says is waiting. It may be called at any time and as
 * often as anyone likes. A job belongs to the component that started it, so this is the only one that does.
 */
@Singleton
@DependsOn("Schema")
@AccessTimeout(value = 2, unit = TimeUnit.MINUTES)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Dispatcher {

    /** The job's parameter for an execution that solves: the run's id. */
    public static final String RUN = "run";

    /** The job's parameter for an execution that publishes: the term's code. */
    public static final String PUBLISH = "publish";

    private static final String JOB = "timetabling";

    /** Further runs wait, so that searches leave the pages some processor time and memory. */
    private static final int RUNS_AT_ONCE = 2;

    private static final Logger LOG = Logger.getLogger(Dispatcher.class.getName());

    private final Set<Long> runningHere = new HashSet<>();

    @Inject
    private RunQueue queue;

    @Inject
    private Publisher publisher;

    public void dispatch() {
        publisher.termsDue().forEach(term -> start(PUBLISH, term));
        for (long run : queue.inState(RunState.RUNNING)) {
            if (!runningHere.contains(run)) {
                queue.resume(run);
            }
        }
        for (long run : queue.inState(RunState.QUEUED)) {
            if (runningHere.size() < RUNS_AT_ONCE && queue.begin(run)) {
                if (start(RUN, Long.toString(run))) {
                    runningHere.add(run);
                } else {
                    queue.fail(run, Message.of("refusal.runFailed"));
                }
            }
        }
    }

    /** A run's execution has ended, in whatever way, and the next may start. */
    public void released(long run) {
        runningHere.remove(run);
        dispatch();
    }

    private static boolean start(String parameter, String value) {
        Properties parameters = new Properties();
        parameters.setProperty(parameter, value);
        try {
            BatchRuntime.getJobOperator().start(JOB, parameters);
            return true;
        } catch (BatchRuntimeException e) {
            LOG.log(Level.SEVERE, e, () -> "Cannot start the job with " + parameters);
            return false;
        }
    }
}
