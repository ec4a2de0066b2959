package paike.web.api.json;

import java.io.Serializable;
import java.util.List;
import paike.core.text.Message;
import paike.db.refusal.Refusal;

/** A request with fields that are wrong. The first is the problem, and all are listed. */
public final class BadFields extends Refusal {

    private static final long serialVersionUID = 1L;

    /**
     * One wrong field.
     *
     * @param field the way to it, like {@code rooms[2].seats}
     */
    public record Fault(String field, String value, Message message) implements Serializable {}

    private final List<Fault> faults;

    public BadFields(Message problem, List<Fault> faults) {
        super(Kind.INVALID, problem, List.of());
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
