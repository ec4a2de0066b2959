package paike.ejb.schedule.tasks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import paike.core.text.Message;
import paike.db.pull.PullSource;
import paike.db.schedule.Execution;
import paike.db.schedule.ExecutionState;
import paike.db.schedule.Outcome;
import paike.db.term.ConfigRow;
import paike.ejb.terms.WishWindow;

/**
 * The work of each kind of job. A task is called with its term locked, and called again for as long as its outcome says
 * that it waits or runs. A refusal that it throws undoes that call, and fails the job.
 */
@ApplicationScoped
public class Tasks {

    @Inject
    private WishWindow wishes;

    @Inject
    private Solving solving;

    @Inject
    private Reviewing reviewing;

    @Inject
    private Publishing publishing;

    @Inject
    private CleanUp cleanUp;

    @Inject
    private Pulling pulling;

    public Outcome perform(Execution execution) {
        ConfigRow config = execution.config();
        return switch (execution.job().kind()) {
            case PULL_FOLDER -> pulling.perform(execution, PullSource.FOLDER);
            case PULL_TABLES -> pulling.perform(execution, PullSource.TABLES);
            case CLOSE_WISHES ->
                wishes.close(config.code(), execution.startedBy())
                        ? Outcome.of(ExecutionState.DONE, Message.of("job.wishes.closed"))
                        : Outcome.of(ExecutionState.SKIPPED, Message.of("job.wishes.already"));
            case SOLVE -> solving.solve(execution);
            case NIGHTLY -> solving.repair(execution);
            case OPEN_REVIEW -> reviewing.open(execution);
            case REMIND -> reviewing.remind(execution);
            case REVIEW_DEADLINE -> reviewing.reportOutstanding(config);
            case CLEAN_UP -> cleanUp.perform(config, execution.job().setup().keepDays());
            case PUBLISH -> publishing.perform(execution);
        };
    }
}
