package paike.core.model;

import java.util.ArrayList;
import java.util.List;

/** What closed times leave open, week by week. It is for one thread. */
public final class Openings {

    private final Term term;
    private final RoomCatalog catalog;

    public Openings(Term term) {
        this.term = term;
        catalog = new RoomCatalog(term.rooms());
    }

    /** The weeks in which a place is closed to a subject. */
    public Weeks closedAt(Subject subject, Time time, String room) {
        return closed(term.wishesOn(subject), time).union(closed(term.wishesOf(Party.Kind.ROOM, room), time));
    }

    private Weeks closed(List<Wish> wishes, Time time) {
        Weeks closed = Weeks.NONE;
        for (Wish wish : wishes) {
            if (wish.isClosed() && term.grid().collide(wish.time(), time)) {
                closed = closed.union(wish.weeks());
            }
        }
        return closed;
    }

    /**
     * The meeting, cut by weeks if no place is open in all of them. So a teacher who is away for one week loses that
     * week's lessons and not the term's.
     */
    public List<Meeting> split(Meeting meeting) {
        if (term.wishes().isEmpty()) {
            return List.of(meeting);
        }
        List<Meeting> pieces = new ArrayList<>();
        for (Weeks left = meeting.weeks(); !left.isEmpty(); ) {
            Weeks open = mostOpen(meeting, left);
            Weeks piece = open.isEmpty() ? left : open;
            pieces.add(meeting.in(piece));
            left = left.without(piece);
        }
        return pieces;
    }

    /** The most of these weeks in which any one place is open. */
    private Weeks mostOpen(Meeting meeting, Weeks weeks) {
        Subject subject = term.subject(meeting.subject()).orElseThrow();
        List<Room> rooms = catalog.suitable(subject.roomNeed(), term.seatsNeeded(subject));
        List<String> codes =
                rooms.isEmpty() ? List.of("") : rooms.stream().map(Room::code).toList();
        Time pin = meeting.pin();
        List<Wish> wishes = term.wishesOn(subject);
        Weeks most = Weeks.NONE;
        for (Time time : pin == null ? term.grid().timesFor(meeting.length()) : List.of(pin)) {
            Weeks anywhere = weeks.without(closed(wishes, time));
            for (int i = 0; i < codes.size() && anywhere.count() > most.count(); i++) {
                Weeks open = anywhere.without(closed(term.wishesOf(Party.Kind.ROOM, codes.get(i)), time));
                most = open.count() > most.count() ? open : most;
            }
            if (most.equals(weeks)) {
                break;
            }
        }
        return most;
    }
}
