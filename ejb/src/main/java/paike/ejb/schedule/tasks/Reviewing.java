package paike.ejb.schedule.tasks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.refusal.Refusal;
import paike.db.schedule.Execution;
import paike.db.schedule.ExecutionState;
import paike.db.schedule.Outcome;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.db.timetable.TimetableState;
import paike.ejb.approval.Submissions;
import paike.ejb.notices.Audience;
import paike.ejb.notices.Notifier;
import paike.ejb.review.Reviews;
import paike.ejb.schedule.SemesterPlan;

/** The plan's steps around the departments' review. None of them confirms or overrides for anyone. */
@ApplicationScoped
class Reviewing {

    @Inject
    private WorkInHand inHand;

    @Inject
    private Submissions submissions;

    @Inject
    private Notifier notifier;

    @Inject
    private Reviews reviews;

    @Inject
    private SemesterPlan plan;

    Outcome open(Execution execution) {
        ConfigRow config = execution.config();
        Timetable timetable = inHand.in(TimetableState.IN_REVIEW, config)
                .or(() -> inHand.in(TimetableState.APPROVED, config))
                .or(() -> inHand.current(config))
                .orElseThrow(() -> Refusal.conflict("job.review.noDraft"));
        if (timetable.state() != TimetableState.DRAFT) {
            Message already = Message.of(
                    "job.review.already", timetable.id(), timetable.state().title());
            return Outcome.of(ExecutionState.SKIPPED, already).at(WorkInHand.linkTo(timetable));
        }
        try {
            Instant deadline =
                    plan.reviewDeadline(config).filter(Instant.now()::isBefore).orElse(null);
            submissions.submit(timetable, execution.startedBy(), "", deadline);
        } catch (Refusal refusal) {
            Message why = Message.of("job.review.refused", timetable.id(), refusal.problem());
            throw new Refusal(refusal.kind(), why, refusal.details());
        }
        return Outcome.of(ExecutionState.DONE, Message.of("job.review.opened", timetable.id()))
                .at(WorkInHand.linkTo(timetable));
    }

    Outcome remind(Execution execution) {
        return inReview(execution.config(), timetable -> {
            List<String> reminded = submissions.remind(timetable, execution.startedBy());
            return reminded.isEmpty()
                    ? Outcome.of(ExecutionState.SKIPPED, Message.of("job.review.confirmed", timetable.id()))
                    : Outcome.of(ExecutionState.DONE, Message.of("job.review.reminded", String.join(", ", reminded)));
        });
    }

    Outcome reportOutstanding(ConfigRow config) {
        return inReview(config, timetable -> {
            List<String> silent = reviews.of(timetable).outstanding();
            if (silent.isEmpty()) {
                return Outcome.of(ExecutionState.SKIPPED, Message.of("job.review.confirmed", timetable.id()));
            }
            Message news = Message.of("job.review.outstanding", timetable.id(), String.join(", ", silent));
            Audience office = Audience.role(Role.REGISTRAR).and(Audience.role(Role.SCHEDULER));
            notifier.tell(config, office, news, WorkInHand.linkTo(timetable));
            return Outcome.of(ExecutionState.DONE, news);
        });
    }

    private Outcome inReview(ConfigRow config, Function<Timetable, Outcome> task) {
        return inHand.in(TimetableState.IN_REVIEW, config)
                .map(timetable -> task.apply(timetable).at(WorkInHand.linkTo(timetable)))
                .orElseGet(() -> Outcome.of(ExecutionState.SKIPPED, Message.of("job.review.none")));
    }
}
