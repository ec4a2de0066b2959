package paike.core.edit;

import java.io.Serializable;
import java.util.List;

/**
 * Moves that together keep the hard rules. The first is that of the piece in hand.
 *
 * @param cost the points by which the timetable gets worse; below zero if it gets better
 */
public record Offer(List<Move> moves, double cost) implements Serializable {

    public Offer {
        moves = List.copyOf(moves);
    }

    /** The room that the piece in hand would get. */
    public String room() {
        return moves.get(0).room();
    }
}
