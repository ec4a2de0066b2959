package paike.ejb.schedule.tasks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import paike.core.text.Message;
import paike.db.notices.Link;
import paike.db.pull.Pull;
import paike.db.pull.PullReport;
import paike.db.pull.PullSource;
import paike.db.pull.PullState;
import paike.db.schedule.Execution;
import paike.db.schedule.ExecutionState;
import paike.db.schedule.Outcome;
import paike.ejb.pull.DropFolder;
import paike.ejb.pull.DropFolders;
import paike.ejb.pull.Pulls;

/** Starts a pull once its source is ready, and reports what the batch job has made of it. */
@ApplicationScoped
class Pulling {

    private static final Duration LONGEST_WAIT = Duration.ofHours(2);

    @Inject
    private Pulls pulls;

    @Inject
    private DropFolders folders;

    Outcome perform(Execution execution, PullSource source) {
        Optional<Long> started = execution.work();
        if (started.isPresent()) {
            return outcomeOf(pulls.require(started.get()));
        }
        Optional<Outcome> notYet = source == PullSource.FOLDER ? obstacle(execution) : Optional.empty();
        return notYet.orElseGet(() -> {
            boolean removeMissing = execution.job().setup().removeMissing();
            Pull pull = pulls.queue(execution.config(), source, removeMissing, execution.startedBy());
            execution.begin(pull.id());
            return outcomeOf(pull);
        });
    }

    private Optional<Outcome> obstacle(Execution execution) {
        Instant now = Instant.now();
        DropFolder.Contents contents = folders.of(execution.config().code()).look(now);
        Optional<Message> unfinished = contents.unfinished();
        if (unfinished.isPresent()) {
            return Optional.of(
                    now.isBefore(execution.startedAt().plus(LONGEST_WAIT))
                            ? Outcome.of(ExecutionState.WAITING, unfinished.get())
                            : Outcome.of(
                                    ExecutionState.FAILED,
                                    Message.of("pull.gaveUp", LONGEST_WAIT.toHours(), unfinished.get())));
        }
        return contents.files().isEmpty()
                ? Optional.of(Outcome.of(ExecutionState.SKIPPED, Message.of("pull.noFiles")))
                : Optional.empty();
    }

    private Outcome outcomeOf(Pull pull) {
        ExecutionState state = switch (pull.state()) {
            case QUEUED, RUNNING -> ExecutionState.RUNNING;
            case IMPORTED -> ExecutionState.DONE;
            case UNCHANGED -> ExecutionState.SKIPPED;
            case HELD -> ExecutionState.HELD;
            case DISCARDED, SUPERSEDED -> ExecutionState.STOPPED;
            case REJECTED, FAILED -> ExecutionState.FAILED;
        };
        PullReport report = pull.report();
        Outcome outcome = Outcome.of(state, report.summary()).with(report.essentials());
        if (state.isOver()) {
            pulls.putAway(pull);
        }
        if (pull.state() == PullState.UNCHANGED && pull.source() == PullSource.TABLES) {
            // Tables are pulled whether or not they have changed, so most pulls end so.
            pulls.remove(pull);
            return outcome;
        }
        return outcome.at(Link.to("pull").with("id", pull.id()));
    }
}
