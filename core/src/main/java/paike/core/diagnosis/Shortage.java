package paike.core.diagnosis;

import java.util.List;
import paike.core.text.Message;

/**
 * In one week, some meetings ask more of a pool of rooms, a teacher or a small class than it has.
 *
 * @param periods how many of their periods cannot be held that week
 */
record Shortage(List<Demand> demands, long periods, Message reason) {

    /** Periods are whole, so a fraction of one that does not fit is a whole one. */
    static long roundUp(double periods) {
        return (long) Math.ceil(periods - 1e-6);
    }
}
