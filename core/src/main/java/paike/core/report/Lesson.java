package paike.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;

/**
 * A valid placement with its subject and room looked up.
 *
 * @param slot the slot in which it starts
 */
record Lesson(Subject subject, int headCount, Weeks weeks, Time time, int slot, Optional<Room> room) {

    static List<Lesson> of(Term term, List<Placement> valid) {
        List<Lesson> lessons = new ArrayList<>();
        for (Placement row : valid) {
            Subject subject = term.subject(row.subject()).orElseThrow();
            int slot = term.grid().slotOf(row.time().firstPeriod());
            lessons.add(
                    new Lesson(subject, term.headCount(subject), row.weeks(), row.time(), slot, term.room(row.room())));
        }
        return lessons;
    }

    /** The share of its room's seats that it fills. */
    double seatShare() {
        return room.orElseThrow().shareFilledBy(headCount);
    }
}
