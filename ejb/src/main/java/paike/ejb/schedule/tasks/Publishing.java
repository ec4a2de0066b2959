package paike.ejb.schedule.tasks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.notices.Link;
import paike.db.schedule.Execution;
import paike.db.schedule.ExecutionState;
import paike.db.schedule.Outcome;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.db.timetable.TimetableState;
import paike.ejb.notices.Audience;
import paike.ejb.notices.Notifier;

/**
 * The plan's last step, which lasts until a timetable is published. The plan's time is what the registrar is offered on
 * approving; this step neither approves nor moves the time that they chose. If nothing is approved when it comes, it says so.
 */
@ApplicationScoped
class Publishing {

    private static final String NOT_APPROVED = "job.publish.notApproved";

    @Inject
    private WorkInHand inHand;

    @Inject
    private Notifier notifier;

    Outcome perform(Execution execution) {
        ConfigRow config = execution.config();
        Optional<Timetable> approved = inHand.in(TimetableState.APPROVED, config);
        if (approved.isPresent()) {
            return awaitItsTime(approved.get());
        }
        Optional<Timetable> inReview = inHand.in(TimetableState.IN_REVIEW, config);
        Optional<Timetable> published = inHand.in(TimetableState.PUBLISHED, config)
                .filter(inForce -> inReview.isEmpty() || publishedSince(inForce, execution.startedAt()));
        if (published.isPresent()) {
            return Outcome.of(
                            ExecutionState.DONE,
                            Message.of("job.publish.done", published.get().id()))
                    .at(WorkInHand.linkTo(published.get()));
        }
        Link link = inReview.map(WorkInHand::linkTo).orElse(Link.to("term").with("term", config.code()));
        if (!execution.outcome().summary().key().equals(NOT_APPROVED)) {
            Audience office = Audience.role(Role.REGISTRAR).and(Audience.role(Role.SCHEDULER));
            notifier.tell(config, office, Message.of(NOT_APPROVED), link);
        }
        return Outcome.of(ExecutionState.WAITING, Message.of(NOT_APPROVED)).at(link);
    }

    private static boolean publishedSince(Timetable timetable, Instant time) {
        return !Objects.requireNonNull(timetable.publishedAt()).isBefore(time);
    }

    private Outcome awaitItsTime(Timetable approved) {
        String time = approved.config().localTime(Objects.requireNonNull(approved.publishAt()));
        return Outcome.of(ExecutionState.WAITING, Message.of("job.publish.approved", approved.id(), time))
                .at(WorkInHand.linkTo(approved));
    }
}
