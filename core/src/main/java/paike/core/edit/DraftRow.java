package paike.core.edit;

import java.io.Serializable;
import paike.core.model.Placement;
import paike.core.model.Weeks;

/** A row of a draft. A pinned one is moved neither by hand nor by a run that starts from the draft. */
public record DraftRow(Placement placement, boolean pinned) implements Serializable {

    public DraftRow in(Weeks weeks) {
        return new DraftRow(placement.in(weeks), pinned);
    }

    public Weeks weeks() {
        return placement.weeks();
    }
}
