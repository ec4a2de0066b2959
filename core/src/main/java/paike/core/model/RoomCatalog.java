package paike.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rooms that answer a {@link RoomNeed}. It remembers its answers, and is for one thread. */
public final class RoomCatalog {

    private final List<Room> rooms;
    private final Map<String, List<Room>> byCodeOrName = new HashMap<>();
    private final Map<RoomNeed, List<Room>> answers = new HashMap<>();
    private final Map<Request, List<Room>> suitable = new HashMap<>();

    private record Request(RoomNeed need, int seats) {}

    public RoomCatalog(List<Room> rooms) {
        this.rooms = List.copyOf(rooms);
        for (Room room : rooms) {
            byCodeOrName.computeIfAbsent(room.code(), key -> new ArrayList<>()).add(room);
            if (!room.name().isEmpty() && !room.name().equals(room.code())) {
                byCodeOrName
                        .computeIfAbsent(room.name(), key -> new ArrayList<>())
                        .add(room);
            }
        }
    }

    /** The rooms with this code or name, on any campus. */
    public List<Room> named(String codeOrName) {
        return List.copyOf(byCodeOrName.getOrDefault(codeOrName, List.of()));
    }

    /** The rooms of the right kind and place, whatever their seats and whether or not they are enabled. */
    public List<Room> matching(RoomNeed need) {
        return answers.computeIfAbsent(need, this::find);
    }

    /** The rooms that a subject with this need may be given, smallest first. Asking again gives the same list object. */
    public List<Room> suitable(RoomNeed need, int seats) {
        return suitable.computeIfAbsent(
                new Request(need, seats),
                request -> matching(need).stream()
                        .filter(room -> room.enabled() && room.seats() >= seats)
                        .sorted(Comparator.comparingInt(Room::seats))
                        .toList());
    }

    private List<Room> find(RoomNeed need) {
        if (!need.needsRoom()) {
            return List.of();
        }
        if (!need.room().isEmpty()) {
            List<Room> named = named(need.room());
            return named.stream()
                    .filter(room -> named.size() == 1 || allows(need.campus(), room.campus()))
                    .toList();
        }
        return rooms.stream()
                .filter(room -> allows(need.campus(), room.campus())
                        && allows(need.type(), room.type())
                        && allows(need.building(), room.building()))
                .toList();
    }

    private static boolean allows(String wanted, String actual) {
        return wanted.isEmpty() || wanted.equals(actual);
    }
}
