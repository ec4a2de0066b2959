package paike.core.usage;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.text.BadValueException;

/**
 * A room that is free at some time, in all or some of the weeks asked for.
 *
 * @param taken the other weeks, in which it holds a lesson or is closed
 */
public record FreeRoom(Room room, Weeks free, Weeks taken) implements Serializable {

    /**
     * The rooms that are free in every week, smallest first; then those that are free in some, the most first.
     *
     * @param booked the timetable's rows; only those at that time count
     */
    public static List<FreeRoom> find(Term term, List<Placement> booked, RoomFilter filter, Weeks weeks, Time time) {
        Grid grid = term.grid();
        if (time.day() < 1
                || time.day() > Grid.MAX_DAYS
                || time.firstPeriod() < 1
                || time.length() < 1
                || time.lastPeriod() > grid.periods()) {
            throw new BadValueException("vacancy.time", grid.periods());
        }
        Map<String, Weeks> taken = new HashMap<>();
        booked.stream()
                .filter(row -> grid.collide(row.time(), time))
                .forEach(row -> taken.merge(row.room(), row.weeks(), Weeks::union));
        term.wishes().stream()
                .filter(wish -> wish.kind() == Party.Kind.ROOM && wish.isClosed() && grid.collide(wish.time(), time))
                .forEach(wish -> taken.merge(wish.target(), wish.weeks(), Weeks::union));
        return filter.roomsOf(term).stream()
                .map(room -> {
                    Weeks busy = taken.getOrDefault(room.code(), Weeks.NONE).intersection(weeks);
                    return new FreeRoom(room, weeks.without(busy), busy);
                })
                .filter(room -> !room.free().isEmpty())
                .sorted(Comparator.comparingInt(room -> room.taken().count()))
                .toList();
    }

    public boolean isWhole() {
        return taken.isEmpty();
    }
}
