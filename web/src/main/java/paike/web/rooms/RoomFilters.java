package paike.web.rooms;

import paike.core.usage.RoomFilter;
import paike.web.faces.Query;

/** Reads the rooms that a page's address asks for. */
public final class RoomFilters {

    private RoomFilters() {}

    public static RoomFilter fromQuery(int seats) {
        return new RoomFilter(
                Query.optional("campus").orElse(""),
                Query.optional("building").orElse(""),
                Query.optional("type").orElse(""),
                seats);
    }
}
