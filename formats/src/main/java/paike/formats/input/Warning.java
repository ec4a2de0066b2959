package paike.formats.input;

import java.io.Serializable;
import java.util.List;
import paike.core.text.Message;

/**
 * One kind of doubt that does not stop an import.
 *
 * @param message one line for the whole kind
 * @param loud whether a timetable made from this input would probably be useless
 * @param cases where it was found, up to some hundreds; empty if the message says it all
 */
public record Warning(Message message, boolean loud, List<Fault> cases) implements Serializable {
    public Warning {
        cases = List.copyOf(cases);
    }
}
