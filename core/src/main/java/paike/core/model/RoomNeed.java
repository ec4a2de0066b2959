package paike.core.model;

import java.io.Serializable;

/**
 * What a subject asks of its room. Empty text asks for nothing.
 *
 * @param room one room's code or name; it overrides the type, campus and building
 */
public record RoomNeed(String type, String campus, String building, String room) implements Serializable {

    /** The room type of a subject that is taught without a room. */
    public static final String NO_ROOM = "不排教室";

    public static final RoomNeed ANY = new RoomNeed("", "", "", "");

    public boolean needsRoom() {
        return !type.equals(NO_ROOM);
    }
}
