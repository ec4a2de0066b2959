package paike.core.model;

import java.io.Serializable;

/**
 * A time that someone cannot, would rather not or would like to have. It covers every slot that it touches.
 *
 * @param target the teacher's key, the code of the small class, room or subject, or the department's name; empty for
 *     everyone
 */
public record Wish(Party.Kind kind, String target, Weeks weeks, Time time, Strength strength) implements Serializable {

    /** A closed time is a hard rule; the other two are scored. */
    public enum Strength {
        CLOSED,
        AVOID,
        PREFER
    }

    public Party party() {
        return new Party(kind, target);
    }

    public boolean isClosed() {
        return strength == Strength.CLOSED;
    }

    /** Whether it bears on a time in any of these weeks. */
    public boolean covers(Weeks inWeeks, Time at, Grid grid) {
        return weeks.overlaps(inWeeks) && grid.collide(time, at);
    }
}
