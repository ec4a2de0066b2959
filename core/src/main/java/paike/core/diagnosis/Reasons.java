package paike.core.diagnosis;

import java.util.Comparator;
import java.util.List;
import paike.core.model.Meeting;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.RoomNeed;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.text.Message;

/** Says why a timetable lacks a meeting, and what a clerk can do about it. The deepest cause is the one named. */
public final class Reasons {

    private final Term term;
    private final RoomCatalog catalog;
    private final Shortages shortages;
    private final Obstacles obstacles;

    /** The timetable must keep the hard rules. */
    public Reasons(Term term, List<Placement> timetable, Shortages shortages) {
        this.term = term;
        this.catalog = new RoomCatalog(term.rooms());
        this.shortages = shortages;
        this.obstacles = new Obstacles(term, timetable);
    }

    public Message of(Meeting missing) {
        Demand demand = Demand.of(term, catalog, missing);
        if (demand.lacksRoom()) {
            return noRoom(demand.subject().roomNeed(), term.headCount(demand.subject()));
        }
        if (demand.times().isEmpty()) {
            return noTime(missing);
        }
        return obstacles
                .freePlace(demand)
                .or(() -> shortages.reasonFor(missing.subject()))
                .orElseGet(() -> obstacles.describe(demand));
    }

    private Message noRoom(RoomNeed need, int headCount) {
        List<Room> matching = catalog.matching(need);
        if (matching.isEmpty()) {
            return catalog.named(need.room()).isEmpty()
                    ? Message.of("reason.noSuchRoom", need.describe())
                    : Message.of("reason.otherCampus", need.room(), need.campus());
        }
        Room largest = matching.stream()
                .max(Comparator.comparing((Room room) -> room.seats() >= headCount)
                        .thenComparing(Room::enabled)
                        .thenComparing(Room::seats))
                .orElseThrow();
        if (largest.seats() >= headCount) {
            return Message.of("reason.disabled", need.describe(), headCount, largest.label());
        }
        String key = need.room().isEmpty() ? "reason.tooSmall" : "reason.namedTooSmall";
        return Message.of(key, need.describe(), headCount, largest.seats());
    }

    private Message noTime(Meeting meeting) {
        Time pin = meeting.pin();
        if (pin != null) {
            return term.grid().fits(pin)
                    ? Message.of("reason.pinClosed", pin.describe())
                    : Message.of(
                            "reason.pinOffGrid",
                            pin.describe(),
                            term.grid().days(),
                            term.grid().spec());
        }
        return term.grid().timesFor(meeting.length()).isEmpty()
                ? Message.of("reason.tooLong", meeting.length(), term.grid().spec())
                : Message.of("reason.allClosed");
    }
}
