package paike.ejb.approval;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.check.Checks;
import paike.core.report.Report;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.refusal.Refusal;
import paike.db.review.Verdict;
import paike.db.schema.Text;
import paike.db.timetable.Step;
import paike.db.timetable.Timetable;
import paike.db.timetable.TimetableState;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.accounts.AccountView;
import paike.ejb.database.Refusals;
import paike.ejb.job.JobTimers;
import paike.ejb.review.Review;
import paike.ejb.review.Reviews;
import paike.ejb.timetables.Timetables;

/**
 * Takes a timetable from draft to approval. The rules are those of {@link Timetable} and its {@link Review}; the job does
 * the publishing.
 */
@Stateless
@Interceptors(Refusals.class)
public class ApprovalService {

    private static final Action WITHDRAWN = new Action("review.withdrawn");
    private static final Action COPIED = new Action("review.copied_to_republish");

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Timetables timetables;

    @Inject
    private Obstacles obstacles;

    @Inject
    private Submissions submissions;

    @Inject
    private Verdicts verdicts;

    @Inject
    private Reviews reviews;

    @Inject
    private ReviewNotices notices;

    @Inject
    private JobTimers timers;

    /** A step that its actor may take now, on a timetable whose term is locked. */
    private record Turn(Timetable timetable, Checks checks, AccountView account) {

        String actor() {
            return account.name();
        }
    }

    private Turn take(Step step, long id) {
        caller.require(Right.toTake(step));
        Timetable timetable = timetables.lock(id);
        Turn turn = new Turn(timetable, timetables.check(timetable), caller.account());
        obstacles.to(step, timetable, turn.checks(), turn.account()).ifPresent(Refusal::raise);
        return turn;
    }

    /** Lets subjects of a draft stay incomplete; with none given, all that are. */
    public void waive(long id, String reason, List<String> subjects) {
        Turn turn = take(Step.WAIVE, id);
        List<String> waived = turn.timetable().waive(turn.actor(), turn.checks(), subjects, reason);
        if (!waived.isEmpty()) {
            String codes = Text.abbreviate(String.join(", ", waived), Text.NAME);
            log(turn, reason, new AuditEntry(turn.actor(), Action.WAIVED, id, waived.size(), codes));
            notices.waived(turn.timetable(), turn.actor(), waived.size(), reason);
        }
    }

    /** Submits a draft, with a time by which the departments should answer or with null. */
    public void submit(long id, String comment, @Nullable Instant due) {
        Turn turn = take(Step.SUBMIT, id);
        submissions.submit(turn.timetable(), turn.actor(), comment, ChosenTimes.deadline(due, Instant.now()));
    }

    /** Submits a copy of a superseded timetable, with its waivers, and returns the copy's id. */
    public long resubmit(long id, String comment, @Nullable Instant due) {
        Turn turn = take(Step.RESUBMIT, id);
        Timetable earlier = turn.timetable();
        Report report = timetables.report(earlier);
        Timetable copy = earlier.copyWithWaivers(report, turn.actor());
        timetables.storeEntries(copy, timetables.entries(earlier), report, null);
        entities.flush();
        entities.persist(new AuditEntry(turn.actor(), COPIED, copy.id(), id).about(copy));
        submissions.submit(copy, turn.actor(), comment, ChosenTimes.deadline(due, Instant.now()));
        return copy.id();
    }

    /** Confirms the part of the caller's department. */
    public void confirm(long id, String comment) {
        Turn turn = take(Step.CONFIRM, id);
        verdicts.confirm(turn.timetable(), turn.account().department(), turn.actor(), comment);
    }

    /** Goes on without departments that have not answered; with none given, without all of them. */
    public void override(long id, List<String> departments, String reason) {
        Turn turn = take(Step.OVERRIDE, id);
        verdicts.override(turn.timetable(), departments, turn.actor(), reason);
    }

    /** Reminds the departments that have not answered, and returns them. */
    public List<String> remind(long id) {
        String actor = caller.require(Right.REMIND);
        List<String> reminded = submissions.remind(timetables.lock(id), actor);
        if (reminded.isEmpty()) {
            throw Refusal.conflict("review.nobodyOutstanding");
        }
        return reminded;
    }

    /**
     * Approves a timetable in review, for the job to publish.
     *
     * @param publishAt null, or a time that has passed, for now
     */
    public void approve(long id, String comment, @Nullable Instant publishAt) {
        Turn turn = take(Step.APPROVE, id);
        Timetable timetable = turn.timetable();
        Instant due = ChosenTimes.publication(publishAt, Instant.now());
        submissions.requireFitToday(timetable);
        timetable.approve(turn.actor(), turn.checks(), due);
        AuditEntry entry = new AuditEntry(
                turn.actor(), Action.APPROVED, id, timetable.config().localTime(due));
        log(turn, comment, entry.withState(TimetableState.IN_REVIEW, TimetableState.APPROVED));
        notices.approved(timetable, turn.actor(), due, comment);
        timers.wakeAt(due);
    }

    /** Makes a timetable in review a draft again. The registrar may also return one that is not yet published. */
    public void sendBack(long id, String comment) {
        Turn turn = take(Step.RETURN, id);
        Review review = reviews.of(turn.timetable());
        String by = turn.account().label();
        long comments = 0;
        if (turn.account().role() == Role.DEPARTMENT) {
            by = turn.account().department();
            entities.persist(review.verdict(by, Verdict.Kind.RETURNED, turn.actor(), comment));
            comments = reviews.newComments(turn.timetable(), review, by);
        }
        backToDraft(turn, Action.RETURNED, comment);
        notices.backToDraft(
                turn.timetable(),
                review,
                turn.actor(),
                Message.of("review.notice.returned", id, by),
                comment,
                comments);
    }

    /** Takes a submission back before it is approved. */
    public void withdraw(long id, String comment) {
        Turn turn = take(Step.WITHDRAW, id);
        Review review = reviews.of(turn.timetable());
        backToDraft(turn, WITHDRAWN, comment);
        Message what = Message.of("review.notice.withdrawn", id, turn.account().label());
        notices.backToDraft(turn.timetable(), review, turn.actor(), what, comment, 0);
    }

    private void backToDraft(Turn turn, Action action, String comment) {
        Timetable timetable = turn.timetable();
        AuditEntry entry = new AuditEntry(turn.actor(), action, timetable.id());
        log(turn, comment, entry.withState(timetable.state(), TimetableState.DRAFT));
        timetable.sendBack(turn.actor());
    }

    private void log(Turn turn, String comment, AuditEntry entry) {
        entities.persist(entry.about(turn.timetable()).withComment(comment));
    }
}
