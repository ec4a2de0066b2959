package paike.core.report;

import java.io.Serializable;
import paike.core.model.Weeks;
import paike.core.text.Message;

/**
 * A meeting that a timetable lacks, and why.
 *
 * @param subject its code
 * @param length in periods
 */
public record Unplaced(String subject, Weeks weeks, int length, Message reason) implements Serializable {

    public int periods() {
        return length * weeks.count();
    }
}
