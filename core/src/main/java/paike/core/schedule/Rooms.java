package paike.core.schedule;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.RoomNeed;
import paike.core.model.Subject;
import paike.core.model.Term;

/** The rooms of a {@link Problem}, numbered in the term's order, and which of them each meeting may have. */
public final class Rooms {

    private record Request(RoomNeed need, int headCount) {}

    private final List<Room> rooms;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] seats;
    private final int[] campuses;
    private final int[][] choices;
    private final BitSet[] suitable;

    Rooms(Term term, Subject[] subjectOfMeeting) {
        rooms = term.rooms();
        rooms.forEach(room -> numbers.put(room.code(), numbers.size()));
        seats = rooms.stream().mapToInt(Room::seats).toArray();
        List<String> named = rooms.stream()
                .map(Room::campus)
                .filter(campus -> !campus.isEmpty())
                .distinct()
                .toList();
        campuses = rooms.stream().mapToInt(room -> named.indexOf(room.campus())).toArray();
        choices = new int[subjectOfMeeting.length][];
        suitable = new BitSet[subjectOfMeeting.length];
        RoomCatalog catalog = new RoomCatalog(rooms);
        Map<Request, Integer> firstAsker = new HashMap<>();
        for (int m = 0; m < subjectOfMeeting.length; m++) {
            Subject subject = subjectOfMeeting[m];
            int headCount = term.headCount(subject);
            Integer earlier = firstAsker.putIfAbsent(new Request(subject.roomNeed(), headCount), m);
            if (earlier != null) {
                choices[m] = choices[earlier];
                suitable[m] = suitable[earlier];
                continue;
            }
            choices[m] = subject.roomNeed().needsRoom()
                    ? bestFitFirst(catalog.suitable(subject.roomNeed(), term.seatsNeeded(subject)), headCount)
                    : new int[] {Problem.NONE};
            suitable[m] = new BitSet();
            for (int room : choices[m]) {
                suitable[m].set(room + 1);
            }
        }
    }

    private int[] bestFitFirst(List<Room> candidates, int headCount) {
        return candidates.stream()
                .sorted(Comparator.comparing((Room room) -> room.seats() < headCount)
                        .thenComparingInt(room -> Math.abs(room.seats() - headCount)))
                .mapToInt(room -> numberOf(room.code()))
                .toArray();
    }

    public int count() {
        return seats.length;
    }

    public Room get(int room) {
        return rooms.get(room);
    }

    /** The number of the room with this code, or {@link Problem#NONE} if there is none. */
    public int numberOf(String code) {
        return numbers.getOrDefault(code, Problem.NONE);
    }

    public int seats(int room) {
        return seats[room];
    }

    /** The number of a room's campus; {@link Problem#NONE} for no room, or one whose campus is not known. */
    public int campus(int room) {
        return room == Problem.NONE ? room : campuses[room];
    }

    /** The rooms that suit a meeting, best fit first. For one that needs none, just {@link Problem#NONE}. */
    public int[] of(int meeting) {
        return choices[meeting];
    }

    /** Whether a room, or {@link Problem#NONE}, is among the meeting's choices. */
    public boolean suits(int meeting, int room) {
        return suitable[meeting].get(room + 1);
    }
}
