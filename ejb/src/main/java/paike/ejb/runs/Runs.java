package paike.ejb.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Optional;
import paike.core.score.Objective;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.refusal.Refusal;
import paike.db.run.Run;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.ejb.job.JobTimers;
import paike.ejb.terms.CurrentTerms;
import paike.ejb.terms.Terms;
import paike.ejb.timetables.Timetables;

/** Queues runs, for services that have checked the caller and for jobs that have none. */
@ApplicationScoped
public class Runs {

    private static final Action STARTED_FROM = new Action("origin.repair_started");

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Terms terms;

    @Inject
    private CurrentTerms currentTerms;

    @Inject
    private Timetables timetables;

    @Inject
    private JobTimers timers;

    /** Queues a run, and returns its id. The term must be locked. */
    public long queue(ConfigRow config, String actor, RunRequest request) {
        RunOrigin origin = request.origin();
        Objective usual = origin == null
                ? request.algorithms().get(0).defaultObjective()
                : timetableOf(origin, config).objective();
        Run run = request.toRun(config, actor, usual);
        active(config).ifPresent(other -> {
            throw Refusal.conflict("refusal.runActive", other);
        });
        terms.requireSubjects(config);
        entities.persist(run);
        entities.flush();
        AuditEntry entry = origin == null
                ? new AuditEntry(actor, Action.RUN_STARTED, run.id(), request.partitions())
                : new AuditEntry(
                        actor,
                        STARTED_FROM,
                        run.id(),
                        origin.timetable(),
                        origin.mode().title(),
                        origin.department());
        entities.persist(entry.about(config));
        timers.wakeAt(Instant.now());
        return run.id();
    }

    private Timetable timetableOf(RunOrigin origin, ConfigRow config) {
        Timetable timetable = timetables.require(origin.timetable());
        if (timetable.config().id() != config.id()) {
            throw Refusal.invalid("origin.otherTerm", timetable.id(), config.code());
        }
        origin.requireSuits(currentTerms.of(config));
        return timetable;
    }

    /** The term's run that is queued or running. */
    public Optional<Long> active(ConfigRow config) {
        return entities
                .createQuery("select r.id from Run r where r.config = :config and r.endedAt is null", Long.class)
                .setParameter("config", config)
                .getResultList()
                .stream()
                .findAny();
    }
}
