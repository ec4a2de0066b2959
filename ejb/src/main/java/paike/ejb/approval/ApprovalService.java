package paike.ejb.approval;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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
import paike.ejb.review.PartState;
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

    /** A later time is a slip of the finger. */
    private static final int MAX_DAYS_AHEAD = 730;

    private static final Action CONFIRMED = new Action("review.confirmed");
    private static final Action OVERRIDDEN = new Action("review.overridden");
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
        Optional<Refusal> obstacle = obstacles.to(step, timetable, turn.checks(), turn.account());
        if (obstacle.isPresent()) {
            throw obstacle.get();
        }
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

    public void submit(long id, String comment) {
        submit(id, comment, null);
    }

    /** Submits a draft, with a time by which the departments should answer or with null. */
    public void submit(long id, String comment, @Nullable Instant due) {
        Turn turn = take(Step.SUBMIT, id);
        submissions.submit(turn.timetable(), turn.actor(), comment, deadline(due));
    }

    /** Submits a copy of a superseded timetable, with its waivers, and returns the copy's id. */
    public long resubmit(long id, String comment, @Nullable Instant due) {
        Turn turn = take(Step.RESUBMIT, id);
        Timetable earlier = turn.timetable();
        Report report = timetables.report(earlier);
        Timetable copy = earlier.copy(report, turn.actor());
        timetables.storeEntries(copy, timetables.entries(earlier), report, null);
        entities.flush();
        entities.persist(new AuditEntry(turn.actor(), COPIED, copy.id(), id).about(copy));
        submissions.submit(copy, turn.actor(), comment, deadline(due));
        return copy.id();
    }

    /** Confirms the part of the caller's department. */
    public void confirm(long id, String comment) {
        Turn turn = take(Step.CONFIRM, id);
        String department = turn.account().department();
        Review review = reviews.of(turn.timetable());
        entities.persist(review.verdict(department, Verdict.Kind.CONFIRMED, turn.actor(), comment));
        log(
                turn,
                comment,
                withPart(
                        new AuditEntry(turn.actor(), CONFIRMED, id, department),
                        review,
                        department,
                        PartState.CONFIRMED));
        notices.confirmed(
                turn.timetable(),
                review,
                department,
                comment,
                reviews.newComments(turn.timetable(), review, department));
    }

    /** Goes on without departments that have not answered; with none given, without all of them. */
    public void override(long id, List<String> departments, String reason) {
        Turn turn = take(Step.OVERRIDE, id);
        if (reason.isBlank()) {
            throw Refusal.invalid("review.reasonNeeded");
        }
        Review review = reviews.of(turn.timetable());
        List<String> outstanding = review.outstanding();
        for (String department : new LinkedHashSet<>(departments.isEmpty() ? outstanding : departments)) {
            if (!outstanding.contains(department)) {
                throw Refusal.conflict("review.notOutstanding", Text.quote(department));
            }
            entities.persist(review.verdict(department, Verdict.Kind.OVERRIDDEN, turn.actor(), reason));
            log(
                    turn,
                    reason,
                    withPart(
                            new AuditEntry(turn.actor(), OVERRIDDEN, id, department),
                            review,
                            department,
                            PartState.OVERRIDDEN));
            notices.overridden(turn.timetable(), department, turn.actor(), reason);
        }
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
        Instant due = publicationTime(publishAt);
        submissions.requireFitToday(timetable);
        timetable.approve(turn.actor(), turn.checks(), due);
        AuditEntry entry = new AuditEntry(turn.actor(), Action.APPROVED, id, ReviewNotices.localTime(timetable, due));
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

    private static @Nullable Instant deadline(@Nullable Instant asked) {
        if (asked != null && asked.isBefore(Instant.now())) {
            throw Refusal.invalid("review.deadlinePassed");
        }
        return asked == null ? null : notTooFar(asked);
    }

    /** In whole milliseconds, as timers count: a finer time would not yet be due when its timer fires. */
    private static Instant publicationTime(@Nullable Instant asked) {
        Instant now = Instant.now();
        return (asked == null || asked.isBefore(now) ? now : notTooFar(asked)).truncatedTo(ChronoUnit.MILLIS);
    }

    private static Instant notTooFar(Instant asked) {
        if (asked.isAfter(Instant.now().plus(Duration.ofDays(MAX_DAYS_AHEAD)))) {
            throw Refusal.invalid("refusal.publishAt", asked, MAX_DAYS_AHEAD);
        }
        return asked;
    }

    private static AuditEntry withPart(AuditEntry entry, Review before, String department, PartState after) {
        return entry.withChange(department, before.stateOf(department).title(), after.title());
    }

    private void log(Turn turn, String comment, AuditEntry entry) {
        entities.persist(entry.about(turn.timetable()).withComment(comment));
    }
}
