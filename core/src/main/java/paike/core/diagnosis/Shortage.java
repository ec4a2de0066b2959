package paike.core.diagnosis;

import java.util.List;
import java.util.Set;
import paike.core.model.Party;
import paike.core.text.Message;

/**
 * In one week, some meetings ask more of a pool of rooms, a teacher or a small class than it has.
 *
 * @param of the rooms or the person; the same in every week in which they are short
 * @param periods how many of their periods cannot be held that week
 */
record Shortage(Cause.Kind kind, Set<Party> of, List<Demand> demands, long periods, Message reason) {

    /** Periods are whole, so a fraction of one that does not fit is a whole one. */
    static long roundUp(double periods) {
        return (long) Math.ceil(periods - 1e-6);
    }

    /** The one that loses more, or the earlier. */
    static Shortage worse(Shortage earlier, Shortage later) {
        return later.periods() > earlier.periods() ? later : earlier;
    }
}
