package paike.ejb.schedule;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import paike.db.schedule.Execution;
import paike.db.schedule.JobKind;
import paike.db.schedule.Outcome;

/**
 * One turn of a job.
 *
 * @param dueAt null for "run now"
 */
public record ExecutionView(
        long id,
        JobKind kind,
        @Nullable Instant dueAt,
        String startedBy,
        Instant startedAt,
        @Nullable Instant endedAt,
        Outcome outcome)
        implements Serializable {

    private static final Duration PUNCTUAL = Duration.ofMinutes(2);

    static ExecutionView of(Execution execution) {
        return new ExecutionView(
                execution.id(),
                execution.job().kind(),
                execution.dueAt(),
                execution.startedBy(),
                execution.startedAt(),
                execution.endedAt(),
                execution.outcome());
    }

    /** Whether it made up for a time that the server had missed. */
    public boolean isLate() {
        return dueAt != null && startedAt.isAfter(dueAt.plus(PUNCTUAL));
    }
}
