package paike.db.term;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import paike.core.model.Room;
import paike.db.schema.Text;

/** The paper's ROOM. */
@Entity
@Table(name = "room")
public class RoomRow extends CodedRow {

    private @Nullable String name;
    private @Nullable String campus;
    private @Nullable String building;

    @Column(name = "room_type")
    private @Nullable String roomType;

    private int seats;
    private boolean enabled;

    protected RoomRow() {}

    public RoomRow(ConfigRow config, String code) {
        super(config, code);
    }

    public void fill(Room room) {
        name = Text.optional(room.name());
        campus = Text.optional(room.campus());
        building = Text.optional(room.building());
        roomType = Text.optional(room.type());
        seats = room.seats();
        enabled = room.enabled();
    }

    public Room toModel() {
        return new Room(
                code(), Text.read(name), Text.read(campus), Text.read(building), Text.read(roomType), seats, enabled);
    }
}
