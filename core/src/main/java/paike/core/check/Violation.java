package paike.core.check;

import java.io.Serializable;
import java.util.List;
import paike.core.text.Message;

/**
 * One thing that a check found.
 *
 * @param subject the code of the subject at fault; in a clash, that of the later row
 * @param placements the rows at fault, as rising indexes into the timetable; none where meetings are missing
 * @param waivable true only for missing meetings
 */
public record Violation(Check check, String subject, List<Integer> placements, boolean waivable, Message message)
        implements Serializable {

    public Violation {
        placements = List.copyOf(placements);
    }
}
