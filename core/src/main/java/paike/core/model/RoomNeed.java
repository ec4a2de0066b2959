package paike.core.model;

import java.io.Serializable;
import paike.core.text.Message;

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

    /** "a 琴房 on 库尔勒校区", or "room 3#305". */
    public Message describe() {
        if (!room.isEmpty()) {
            return Message.of("model.need.named", room);
        }
        Message text = type.isEmpty() ? Message.of("model.need.any") : Message.of("model.need.type", type);
        text = building.isEmpty() ? text : Message.of("model.need.building", text, building);
        return campus.isEmpty() ? text : Message.of("model.need.campus", text, campus);
    }
}
