package paike.ejb.schedule.tasks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import paike.core.compare.Comparison;
import paike.core.compare.Shift;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.notices.Link;
import paike.db.run.Run;
import paike.db.schedule.Execution;
import paike.db.schedule.ExecutionState;
import paike.db.schedule.Outcome;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.ejb.notices.Audience;
import paike.ejb.notices.Notifier;
import paike.ejb.runs.RunOrigin;
import paike.ejb.runs.RunRequest;
import paike.ejb.runs.Runs;
import paike.ejb.terms.FrozenInputs;
import paike.ejb.terms.Terms;
import paike.ejb.timetables.TimetableContent;
import paike.ejb.timetables.Timetables;

/** The plan's run and the nightly repair. Both wait while the term has another run, and then for their own. */
@ApplicationScoped
class Solving {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Runs runs;

    @Inject
    private WorkInHand inHand;

    @Inject
    private Timetables timetables;

    @Inject
    private FrozenInputs inputs;

    @Inject
    private Terms terms;

    @Inject
    private Notifier notifier;

    Outcome solve(Execution execution) {
        return pending(execution).orElseGet(() -> queue(execution, request(execution)));
    }

    Outcome repair(Execution execution) {
        return pending(execution).orElseGet(() -> {
            ConfigRow config = execution.config();
            Optional<Timetable> current = inHand.current(config);
            if (!terms.hasSubjects(config)) {
                return Outcome.of(ExecutionState.SKIPPED, Message.of("job.nightly.noData"));
            }
            if (current.isEmpty()) {
                return queue(execution, request(execution));
            }
            if (execution.job().hasSeenTodaysData()
                    || inputs.isCurrent(current.get().inputId(), config)) {
                return Outcome.of(ExecutionState.SKIPPED, Message.of("job.nightly.unchanged"));
            }
            return queue(
                    execution,
                    request(execution).from(RunOrigin.repairOf(current.get().id())));
        });
    }

    private static RunRequest request(Execution execution) {
        return RunRequest.plain(execution.job().setup().seconds());
    }

    /** How it stands if it has a run already, or has to wait for another's. */
    private Optional<Outcome> pending(Execution execution) {
        return execution
                .work()
                .map(run -> outcomeOf(execution, entities.find(Run.class, run)))
                .or(() -> runs.active(execution.config())
                        .map(other -> about(other, ExecutionState.WAITING, Message.of("job.run.other", other))));
    }

    private Outcome queue(Execution execution, RunRequest request) {
        long run = runs.queue(execution.config(), execution.startedBy(), request);
        execution.begin(run);
        return about(run, ExecutionState.RUNNING, Message.of("job.run.running", run));
    }

    private Outcome outcomeOf(Execution execution, Run run) {
        Message failure = run.failure();
        Long made = run.timetableId();
        if (!run.state().isOver()) {
            return about(run.id(), ExecutionState.RUNNING, Message.of("job.run.running", run.id()));
        }
        if (failure != null) {
            return about(run.id(), ExecutionState.FAILED, Message.of("job.run.failed", run.id(), failure));
        }
        if (made == null) {
            return about(run.id(), ExecutionState.STOPPED, Message.of("job.run.stopped", run.id()));
        }
        Timetable draft = timetables.require(made);
        if (inputs.isCurrent(draft.inputId(), run.config())) {
            execution.job().noteDataSeen(run.config().dataVersion());
        }
        Long origin = draft.originId();
        Outcome outcome = origin == null ? drafted(draft) : difference(timetables.require(origin), draft);
        notifier.tell(
                run.config(),
                Audience.role(Role.SCHEDULER),
                outcome.summary(),
                outcome.details(),
                Objects.requireNonNull(outcome.link()));
        return outcome;
    }

    private static Outcome drafted(Timetable draft) {
        return Outcome.of(ExecutionState.DONE, Message.of("job.run.drafted", draft.id(), completeness(draft)))
                .at(WorkInHand.linkTo(draft));
    }

    private Outcome difference(Timetable origin, Timetable draft) {
        TimetableContent before = timetables.content(origin);
        TimetableContent after = timetables.content(draft);
        Comparison comparison = Comparison.of(before.term(), before.placements(), after.term(), after.placements());
        Message moves = comparison.shifts().isEmpty()
                ? Message.of("job.nightly.same")
                : Message.of(
                        "job.nightly.moves",
                        comparison.lessons(Shift.Kind.TIME),
                        comparison.lessons(Shift.Kind.ROOM),
                        comparison.lessons(Shift.Kind.ADDED),
                        comparison.lessons(Shift.Kind.REMOVED));
        List<Message> shifts = comparison.shifts().stream()
                .sorted(Comparator.comparing(Shift::kind))
                .map(shift -> shift.describe(shift.after() == null ? before.term() : after.term()))
                .toList();
        Message summary = Message.of("job.nightly.repaired", origin.id(), draft.id(), moves, completeness(draft));
        return Outcome.of(ExecutionState.DONE, summary)
                .with(shifts)
                .at(Link.to("compare").with("id", draft.id()).with("with", origin.id()));
    }

    private static Message completeness(Timetable draft) {
        return draft.periodsUnplaced() == 0
                ? Message.of("job.run.complete")
                : Message.of("job.run.incomplete", draft.periodsUnplaced());
    }

    private static Outcome about(long run, ExecutionState state, Message summary) {
        return Outcome.of(state, summary).at(Link.to("run").with("id", run));
    }
}
