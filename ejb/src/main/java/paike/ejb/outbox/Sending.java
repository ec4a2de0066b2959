package paike.ejb.outbox;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;
import paike.db.outbox.Outgoing;
import paike.db.outbox.SendingState;

/**
 * How the sending of a mail or a webhook stands.
 *
 * @param outcome of the latest attempt that has ended; null before the first
 * @param nextAttempt null once nothing more will be tried
 */
public record Sending(
        SendingState state,
        Instant createdAt,
        int attempts,
        @Nullable Instant triedAt,
        @Nullable Message outcome,
        @Nullable Instant nextAttempt)
        implements Serializable {

    public static Sending of(Outgoing row) {
        return new Sending(
                row.state(), row.createdAt(), row.attempts(), row.triedAt(), row.outcome(), row.nextAttempt());
    }
}
