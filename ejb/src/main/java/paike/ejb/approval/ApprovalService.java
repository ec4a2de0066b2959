package paike.ejb.approval;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.db.timetable.Step;
import paike.db.timetable.Timetable;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.database.Refusals;
import paike.ejb.job.JobTimers;
import paike.ejb.timetables.Timetables;

/** Takes a timetable from draft to approval. The rules are those of {@link Timetable}; the job does the publishing. */
@Stateless
@Interceptors(Refusals.class)
public class ApprovalService {

    /** A later time is a slip of the finger. */
    private static final int MAX_DAYS_AHEAD = 730;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Timetables timetables;

    @Inject
    private JobTimers timers;

    /**
     * Lets subjects of a draft stay incomplete.
     *
     * @param subjects empty for all that are incomplete */
    public void waive(long id, String reason, List<String> subjects) {
        String actor = caller.require(Right.toTake(Step.WAIVE));
        Timetable timetable = timetables.lock(id);
        List<String> waived = timetable.waive(actor, timetables.check(timetable), subjects, reason);
        if (!waived.isEmpty()) {
            String codes = Text.abbreviate(String.join(", ", waived), Text.NAME);
            log(timetable, reason, new AuditEntry(actor, Action.WAIVED, id, waived.size(), codes));
        }
    }

    public void submit(long id, String comment) {
        String actor = caller.require(Right.toTake(Step.SUBMIT));
        Timetable timetable = timetables.lock(id);
        timetable.submit(actor, timetables.check(timetable));
        requireFitToday(timetable);
        log(timetable, comment, new AuditEntry(actor, Action.SUBMITTED, id));
    }

    /**
     * Approves a timetable in review, for the job to publish.
     *
     * @param publishAt null, or a time that has passed, for now */
    public void approve(long id, String comment, @Nullable Instant publishAt) {
        String actor = caller.require(Right.toTake(Step.APPROVE));
        Timetable timetable = timetables.lock(id);
        Instant due = due(publishAt);
        timetable.approve(actor, timetables.check(timetable), due);
        requireFitToday(timetable);
        ZoneId zone = timetable.config().toModel().calendar().zone();
        String time = due.atZone(zone)
                .toLocalDateTime()
                .truncatedTo(ChronoUnit.MINUTES)
                .toString()
                .replace('T', ' ');
        log(timetable, comment, new AuditEntry(actor, Action.APPROVED, id, time));
        timers.wakeAt(due);
    }

    /** Returns a timetable in review, or one that is approved and not yet published, to the scheduler as a draft. */
    public void sendBack(long id, String comment) {
        String actor = caller.require(Right.toTake(Step.RETURN));
        Timetable timetable = timetables.lock(id);
        timetable.sendBack(actor);
        log(timetable, comment, new AuditEntry(actor, Action.RETURNED, id));
    }

    /** In whole milliseconds, as timers count: a finer time would not yet be due when its timer fires. */
    private static Instant due(@Nullable Instant asked) {
        Instant now = Instant.now();
        if (asked != null && asked.isAfter(now.plus(Duration.ofDays(MAX_DAYS_AHEAD)))) {
            throw Refusal.invalid("refusal.publishAt", asked, MAX_DAYS_AHEAD);
        }
        return (asked == null || asked.isBefore(now) ? now : asked).truncatedTo(ChronoUnit.MILLIS);
    }

    /** Says now what the job would say at publication, while someone is still there to hear it. */
    private void requireFitToday(Timetable timetable) {
        List<Message> findings = timetable.findings(timetables.checkToday(timetable));
        if (!findings.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, Message.of("refusal.outdated", findings.size()), findings);
        }
    }

    private void log(Timetable timetable, String comment, AuditEntry entry) {
        entities.persist(entry.about(timetable).withComment(comment));
    }
}
