package paike.web.api.masterdata;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import paike.core.model.Room;

@Schema(name = "Room", description = "A place to teach in (教室)")
public record RoomJson(
        String code,
        @Nullable String name,
        @Nullable String campus,
        @Nullable String building,
        @Nullable String type,
        @Nullable Integer seats,
        @Nullable Boolean enabled) {

    static RoomJson of(Room room) {
        return new RoomJson(
                room.code(), room.name(), room.campus(), room.building(), room.type(), room.seats(), room.enabled());
    }
}
