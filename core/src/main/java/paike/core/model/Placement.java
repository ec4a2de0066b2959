package paike.core.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of a timetable: a subject at a time and in a room, in some weeks. A timetable is a list of these.
 *
 * @param subject its code
 * @param room its code; empty for a subject that needs none
 */
public record Placement(String subject, Weeks weeks, Time time, String room) implements Serializable {

    public boolean hasRoom() {
        return !room.isEmpty();
    }

    public int periods() {
        return time.length() * weeks.count();
    }

    /** The same in other weeks. */
    public Placement in(Weeks other) {
        return new Placement(subject, other, time, room);
    }

    /** Whom it keeps busy: its subject's {@linkplain Subject#people people}, if the term has that subject, and its room. */
    public List<Party> parties(Term term) {
        List<Party> parties =
                new ArrayList<>(term.subject(subject).map(Subject::people).orElse(List.of()));
        if (hasRoom()) {
            parties.add(new Party(Party.Kind.ROOM, room));
        }
        return parties;
    }
}
