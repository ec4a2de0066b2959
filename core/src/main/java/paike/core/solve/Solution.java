package paike.core.solve;

import java.io.Serializable;
import java.util.List;
import paike.core.model.Placement;

/** A timetable that keeps the hard rules, and how it was found. */
public record Solution(List<Placement> placements, SearchFacts search) implements Serializable {

    public Solution {
        placements = List.copyOf(placements);
    }
}
