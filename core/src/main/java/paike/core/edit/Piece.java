package paike.core.edit;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import paike.core.model.Placement;
import paike.core.model.Time;
import paike.core.model.Weeks;

/**
 * What an editor picks up: a meeting, or some of its weeks. It is named by where the editor saw it, so a move of
 * something that another has moved meanwhile finds nothing.
 *
 * @param subject its code
 * @param length in periods
 * @param time null if it is not placed
 * @param room its code; empty if it has none
 */
public record Piece(
        String subject, Weeks weeks, int length, @Nullable Time time, String room) implements Serializable {

    public static Piece of(Placement row) {
        return new Piece(row.subject(), row.weeks(), row.time().length(), row.time(), row.room());
    }

    public static Piece unplaced(String subject, Weeks weeks, int length) {
        return new Piece(subject, weeks, length, null, "");
    }

    /** The same meeting in just these weeks. */
    public Piece in(Weeks some) {
        return new Piece(subject, some, length, time, room);
    }

    public @Nullable Placement placement() {
        return time == null ? null : new Placement(subject, weeks, time, room);
    }

    /** Whether a row is of this subject, time and room, in whatever weeks. */
    public boolean sharesPlaceWith(Placement row) {
        return row.subject().equals(subject)
                && row.time().equals(time)
                && row.room().equals(room);
    }
}
