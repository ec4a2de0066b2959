package paike.batch;

import jakarta.batch.api.BatchProperty;
import jakarta.batch.api.Batchlet;
import jakarta.ejb.EJBException;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.logging.Level;
import java.util.logging.Logger;
import paike.core.solve.Solution;
import paike.ejb.job.Searches;

/** One partition's search. If it fails, the run goes on with what the others find. */
@Named
@Dependent
public class SolveStep implements Batchlet {

    private static final Logger LOG = Logger.getLogger(SolveStep.class.getName());

    private volatile boolean stoppedByRuntime;

    @Inject
    @BatchProperty
    private String partition;

    @Inject
    private Searches searches;

    @Override
    public String process() {
        long id = Long.parseLong(partition);
        Searches.Task task = searches.begin(id);
        StoredProgress monitor = new StoredProgress(progress -> searches.advance(id, progress), () -> stoppedByRuntime);
        try {
            Solution solution = task.solve(monitor);
            boolean stopped = monitor.stopRequested();
            monitor.flush();
            searches.end(id, solution, stopped);
            return "SOLVED";
        } catch (EJBException e) {
            // The server or the database is going away. The partition stays open, for the run to resume with.
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.log(Level.SEVERE, e, () -> "The search of partition " + id + " failed");
            searches.fail(id);
            return "NO_RESULT";
        }
    }

    @Override
    public void stop() {
        stoppedByRuntime = true;
    }
}
