package paike.ejb.job;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import paike.core.edit.Draft;
import paike.core.model.Term;
import paike.core.repair.Keep;
import paike.core.solve.Monitor;
import paike.core.solve.Progress;
import paike.core.solve.Solution;
import paike.core.solve.SolveSettings;
import paike.core.solve.Solver;
import paike.db.run.CurveRow;
import paike.db.run.PartitionResult;
import paike.db.run.Run;
import paike.db.run.RunPartition;
import paike.db.run.RunState;

/** Stores what the partitions of a run do. A search itself runs outside any transaction. */
@Stateless
public class Searches {

    /** What a partition is to solve, and how. */
    public record Task(Term term, Optional<Keep> keep, SolveSettings settings) {

        public Solution solve(Monitor monitor) {
            return keep.map(kept -> Solver.repair(term, kept, settings, monitor))
                    .orElseGet(() -> Solver.solve(term, settings, monitor));
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RunStarts starts;

    /** The ids of the run's partitions that have yet to end. */
    public List<Long> open(long run) {
        return entities.find(Run.class, run).partitions().stream()
                .filter(partition -> !partition.state().isOver())
                .map(RunPartition::id)
                .toList();
    }

    public Task begin(long id) {
        RunPartition partition = entities.find(RunPartition.class, id);
        entities.createQuery("delete from CurveRow c where c.partitionId = :id")
                .setParameter("id", id)
                .executeUpdate();
        partition.begin();
        Run run = partition.run();
        Draft start = starts.of(run);
        return new Task(start.term(), RunStarts.keepOf(run, start), run.settingsOf(partition));
    }

    /** Returns whether someone has asked the run to stop. */
    public boolean advance(long id, Progress progress) {
        RunPartition partition = entities.find(RunPartition.class, id);
        partition.advance(progress);
        entities.persist(new CurveRow(partition, progress));
        return partition.run().stopRequested();
    }

    public void end(long id, Solution solution, boolean stopped) {
        RunPartition partition = entities.find(RunPartition.class, id);
        partition.end(stopped ? RunState.STOPPED : RunState.FINISHED);
        entities.persist(new PartitionResult(partition, solution));
    }

    public void fail(long id) {
        entities.find(RunPartition.class, id).end(RunState.FAILED);
    }
}
