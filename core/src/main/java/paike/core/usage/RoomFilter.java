package paike.core.usage;

import java.io.Serializable;
import java.util.List;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.RoomNeed;
import paike.core.model.Term;

/**
 * Some of a term's rooms that are in use. Empty text asks for nothing.
 *
 * @param seats the fewest
 */
public record RoomFilter(String campus, String building, String type, int seats) implements Serializable {

    public static final RoomFilter ANY = new RoomFilter("", "", "", 0);

    /** Smallest first. */
    List<Room> roomsOf(Term term) {
        return new RoomCatalog(term.rooms()).suitable(new RoomNeed(type, campus, building, ""), seats);
    }
}
