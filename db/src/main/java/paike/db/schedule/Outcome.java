package paike.db.schedule;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;
import paike.db.notices.Link;

/**
 * What a job has to say for itself.
 *
 * @param link to the page where more is to be seen, if any
 */
public record Outcome(
        ExecutionState state,
        Message summary,
        List<Message> details,
        @Nullable Link link) implements Serializable {

    private static final int MAX_DETAILS = 100;

    public Outcome {
        details = details.size() <= MAX_DETAILS + 1
                ? List.copyOf(details)
                : Stream.concat(
                                details.stream().limit(MAX_DETAILS),
                                Stream.of(Message.of("outbox.more", details.size() - MAX_DETAILS)))
                        .toList();
    }

    public static Outcome of(ExecutionState state, Message summary) {
        return new Outcome(state, summary, List.of(), null);
    }

    public Outcome with(List<Message> lines) {
        return new Outcome(state, summary, lines, link);
    }

    public Outcome at(Link page) {
        return new Outcome(state, summary, details, page);
    }

    /** Whether the two say the same, wherever they lead. */
    public boolean repeats(Outcome other) {
        return state == other.state && summary.equals(other.summary) && details.equals(other.details);
    }
}
