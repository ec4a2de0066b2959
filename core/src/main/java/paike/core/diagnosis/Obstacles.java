package paike.core.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.text.Message;

/** What stands in the way of a meeting in one particular timetable. */
final class Obstacles {

    private record Booking(Weeks weeks, Time time) {}

    private final Term term;
    private final Map<Party, List<Booking>> bookings = new HashMap<>();

    Obstacles(Term term, List<Placement> timetable) {
        this.term = term;
        for (Placement row : timetable) {
            Booking booking = new Booking(row.weeks(), row.time());
            term.subject(row.subject()).orElseThrow().people().forEach(person -> book(person, booking));
            if (row.hasRoom()) {
                book(new Party(Wish.Kind.ROOM, row.room()), booking);
            }
        }
        for (Wish wish : term.wishes()) {
            if (wish.kind() == Wish.Kind.ROOM && wish.isClosed()) {
                book(wish.party(), new Booking(wish.weeks(), wish.time()));
            }
        }
    }

    private void book(Party user, Booking booking) {
        bookings.computeIfAbsent(user, key -> new ArrayList<>()).add(booking);
    }

    /** Names a time, and a room if one is needed, where nothing is in the way. */
    Optional<Message> freePlace(Demand demand) {
        for (Time time : demand.times()) {
            if (!peopleBusy(demand, time)) {
                if (!demand.needsRoom()) {
                    return Optional.of(Message.of("reason.freeTime", time.describe()));
                }
                Optional<Room> room = freeRoom(demand, time);
                if (room.isPresent()) {
                    return Optional.of(Message.of(
                            "reason.freePlace", time.describe(), room.get().label()));
                }
            }
        }
        return Optional.empty();
    }

    /** For a meeting without a free place: whether people or rooms are in the way, and who most of all. */
    Message describe(Demand demand) {
        long peopleFree = count(demand, time -> !peopleBusy(demand, time));
        Time pin = demand.meeting().pin();
        Message rooms = demand.subject().roomNeed().describe();
        if (peopleFree > 0) {
            return pin == null
                    ? Message.of("reason.roomsTaken", peopleFree, rooms)
                    : Message.of("reason.pinRoomsTaken", pin.describe(), rooms);
        }
        Party busiest = demand.subject().people().stream()
                .max(Comparator.comparingLong(person -> count(demand, time -> busy(person, demand, time))))
                .orElseThrow();
        Message who = term.describe(busiest);
        return pin == null
                ? Message.of(
                        "reason.peopleBusy",
                        demand.times().size(),
                        who,
                        count(demand, time -> busy(busiest, demand, time)))
                : Message.of("reason.pinPeopleBusy", pin.describe(), who);
    }

    private static long count(Demand demand, Predicate<Time> test) {
        return demand.times().stream().filter(test).count();
    }

    private boolean peopleBusy(Demand demand, Time time) {
        return demand.subject().people().stream().anyMatch(person -> busy(person, demand, time));
    }

    private Optional<Room> freeRoom(Demand demand, Time time) {
        return demand.rooms().stream()
                .filter(room -> !busy(new Party(Wish.Kind.ROOM, room.code()), demand, time))
                .findFirst();
    }

    private boolean busy(Party user, Demand demand, Time time) {
        return bookings.getOrDefault(user, List.of()).stream()
                .anyMatch(booking -> booking.weeks().overlaps(demand.meeting().weeks())
                        && term.grid().collide(booking.time(), time));
    }
}
