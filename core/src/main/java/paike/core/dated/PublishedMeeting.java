package paike.core.dated;

import java.io.Serializable;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Time;
import paike.core.model.Weeks;

/**
 * A placement with an identity that outlasts a publication, and with all that a reader is told about it.
 *
 * @param id unique in its term, and never given to another meeting
 * @param block tells a subject's lessons of one week apart. A lesson keeps it when it moves, also where that splits its meeting
 */
public record PublishedMeeting(long id, int block, Teaching teaching, Weeks weeks, Time time, Label room)
        implements Serializable {

    PublishedMeeting in(Weeks other) {
        return new PublishedMeeting(id, block, teaching, other, time, room);
    }

    PublishedMeeting withBlock(int other) {
        return new PublishedMeeting(id, other, teaching, weeks, time, room);
    }

    PublishedMeeting withId(long other) {
        return new PublishedMeeting(other, block, teaching, weeks, time, room);
    }

    /**
     * The database views spell this in the same way.
     *
     * @param turn from 1; higher only where several make-up days repeat the same day
     */
    String lessonId(int week, int turn) {
        return teaching.subject() + ":" + week + ":" + block + (turn == 1 ? "" : "~" + turn);
    }

    public boolean concerns(Party party) {
        return teaching.parties(room).contains(party);
    }

    public Placement placement() {
        return new Placement(teaching.subject(), weeks, time, room.key());
    }
}
