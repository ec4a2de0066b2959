package paike.core.edit;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import paike.core.compare.Shift;
import paike.core.model.Time;

/**
 * Sends a piece to a time and a room.
 *
 * @param time null to leave it unplaced
 * @param room its code; empty for none
 */
public record Move(Piece piece, @Nullable Time time, String room) implements Serializable {

    public static Move unplace(Piece piece) {
        return new Move(piece, null, "");
    }

    /** The piece once it has moved. */
    public Piece result() {
        return new Piece(piece.subject(), piece.weeks(), piece.length(), time, room);
    }

    public Shift shift() {
        return new Shift(piece.placement(), result().placement());
    }
}
