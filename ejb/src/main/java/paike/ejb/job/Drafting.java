package paike.ejb.job;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import paike.core.model.Term;
import paike.core.report.Report;
import paike.core.solve.Solution;
import paike.core.text.Message;
import paike.db.account.Account;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.run.PartitionResult;
import paike.db.run.Run;
import paike.db.run.RunPartition;
import paike.db.run.RunState;
import paike.db.timetable.Timetable;
import paike.ejb.terms.FrozenInputs;
import paike.ejb.timetables.Timetables;

/** Ends a run: checks each partition's result, and makes a draft of the best. */
@Stateless
public class Drafting {

    private record Candidate(RunPartition partition, Solution solution, Report report) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private RunQueue queue;

    @Inject
    private FrozenInputs inputs;

    @Inject
    private Timetables timetables;

    public void draftBest(long id) {
        // Reports take a while, so they are made before the term is locked.
        List<Candidate> candidates = candidates(entities.find(Run.class, id));
        Optional<Candidate> best = candidates.stream()
                .filter(candidate -> candidate.report().checks().keepsHardRules())
                .min(Comparator.comparing(Candidate::report, Report.BEST_FIRST));
        if (best.isEmpty()) {
            queue.fail(id, Message.of(candidates.isEmpty() ? "refusal.runFailed" : "refusal.runBrokeRules"));
            return;
        }
        Run run = queue.lock(id);
        if (run.state() == RunState.RUNNING) {
            draft(run, best.get());
        }
    }

    private List<Candidate> candidates(Run run) {
        List<Candidate> candidates = new ArrayList<>();
        for (RunPartition partition : run.partitions()) {
            PartitionResult result = entities.find(PartitionResult.class, partition.id());
            if (result != null) {
                Solution solution = result.toModel();
                Term term = inputs.term(run.inputId().orElseThrow());
                candidates.add(
                        new Candidate(partition, solution, Report.of(term, solution.placements(), run.objective())));
            }
        }
        return candidates;
    }

    private void draft(Run run, Candidate best) {
        Report report = best.report();
        Timetable draft = new Timetable(run.config(), run.inputId().orElseThrow(), run.id(), report, run.startedBy());
        timetables.store(
                draft, best.solution().placements(), report, best.solution().search());
        run.finish(best.partition(), draft.id());
        entities.persist(new AuditEntry(Account.SYSTEM, Action.DRAFTED, draft.id(), run.id(), report.periodsUnplaced())
                .about(draft));
    }
}
