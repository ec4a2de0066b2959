package paike.core.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is given one time and one room: a block of a subject, in each of some weeks.
 *
 * @param subject its code
 * @param length in periods
 * @param pin the time that it must have, if any
 */
public record Meeting(
        String subject, Weeks weeks, int length, @Nullable Time pin) implements Serializable {

    public int periods() {
        return length * weeks.count();
    }

    /** The same in other weeks. */
    public Meeting in(Weeks other) {
        return new Meeting(subject, other, length, pin);
    }
}
