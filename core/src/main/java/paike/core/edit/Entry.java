package paike.core.edit;

import java.io.Serializable;
import paike.core.model.Placement;
import paike.core.model.Weeks;

/** A row of a draft. A pinned one is moved neither by hand nor by a run that starts from the draft. */
public record Entry(Placement placement, boolean pinned) implements Serializable {

    public Entry in(Weeks weeks) {
        return new Entry(new Placement(placement.subject(), weeks, placement.time(), placement.room()), pinned);
    }

    public Weeks weeks() {
        return placement.weeks();
    }
}
