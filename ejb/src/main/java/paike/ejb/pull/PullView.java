package paike.ejb.pull;

import java.io.Serializable;
import java.time.Instant;
import paike.db.pull.Pull;
import paike.db.pull.PullReport;
import paike.db.pull.PullSource;
import paike.db.pull.PullState;

/** One pull, with its report. */
public record PullView(
        long id,
        String term,
        PullSource source,
        PullState state,
        String startedBy,
        Instant createdAt,
        PullReport report)
        implements Serializable {

    static PullView of(Pull pull) {
        return new PullView(
                pull.id(),
                pull.config().code(),
                pull.source(),
                pull.state(),
                pull.startedBy(),
                pull.createdAt(),
                pull.report());
    }
}
