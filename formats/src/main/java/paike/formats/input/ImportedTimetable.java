package paike.formats.input;

import java.io.Serializable;
import java.util.List;
import paike.core.model.Placement;

/**
 * A timetable as its sheet gives it. Nothing here has been checked against the hard rules.
 *
 * @param rows the row of each placement
 */
public record ImportedTimetable(String file, String sheet, List<Placement> placements, List<Integer> rows)
        implements Serializable {
    public ImportedTimetable {
        placements = List.copyOf(placements);
        rows = List.copyOf(rows);
    }
}
