package paike.ejb.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import paike.core.check.Checks;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.refusal.Refusal;
import paike.db.timetable.Step;
import paike.db.timetable.Timetable;
import paike.db.timetable.TimetableState;
import paike.ejb.access.Right;
import paike.ejb.accounts.AccountView;
import paike.ejb.review.PartState;
import paike.ejb.review.Review;
import paike.ejb.review.Reviews;

/** Says why someone cannot take a step now. A page shows the very reason that the service would give. */
@ApplicationScoped
public class Obstacles {

    private static final int DEPARTMENTS_NAMED = 5;

    @Inject
    private Reviews reviews;

    /** For each step that the account cannot take, why not. */
    public Map<Step, Message> all(Timetable timetable, Checks checks, AccountView account) {
        Map<Step, Message> obstacles = new EnumMap<>(Step.class);
        for (Step step : Step.values()) {
            to(step, timetable, checks, account).ifPresent(refusal -> obstacles.put(step, refusal.problem()));
        }
        return Map.copyOf(obstacles);
    }

    Optional<Refusal> to(Step step, Timetable timetable, Checks checks, AccountView account) {
        Right right = Right.toTake(step);
        if (!account.may(right)) {
            return Optional.of(right.refusal());
        }
        if (account.role() == Role.DEPARTMENT) {
            return ofDepartment(step, timetable, checks, account);
        }
        return timetable.obstacleTo(step, account.name(), checks).or(() -> switch (step) {
            case APPROVE -> waitingFor(reviews.of(timetable).outstanding());
            case OVERRIDE ->
                reviews.of(timetable).outstanding().isEmpty()
                        ? Optional.of(Refusal.conflict("review.nobodyOutstanding"))
                        : Optional.empty();
            default -> Optional.empty();
        });
    }

    private Optional<Refusal> ofDepartment(Step step, Timetable timetable, Checks checks, AccountView account) {
        Review review = reviews.of(timetable);
        String department = account.department();
        if (!review.departments().contains(department)) {
            return Optional.of(Refusal.forbidden("review.noOwnPart", department));
        }
        if (step == Step.RETURN && timetable.state() == TimetableState.APPROVED) {
            return Optional.of(Refusal.conflict("review.approvedAlready"));
        }
        return timetable
                .obstacleTo(step, account.name(), checks)
                .or(() -> step == Step.CONFIRM && review.stateOf(department) == PartState.CONFIRMED
                        ? Optional.of(Refusal.conflict("review.confirmedAlready", department))
                        : Optional.empty());
    }

    private static Optional<Refusal> waitingFor(List<String> outstanding) {
        if (outstanding.isEmpty()) {
            return Optional.empty();
        }
        String names = outstanding.stream().limit(DEPARTMENTS_NAMED).collect(Collectors.joining(", "))
                + (outstanding.size() > DEPARTMENTS_NAMED ? "…" : "");
        return Optional.of(Refusal.conflict("review.outstanding", outstanding.size(), names));
    }
}
