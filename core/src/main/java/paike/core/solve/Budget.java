package paike.core.solve;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import paike.core.text.BadValueException;

/**
 * How long a search may go on.
 *
 * @param time its wall time
 * @param moves the moves of each thread; unlike a time, this makes the result repeatable
 */
public record Budget(@Nullable Duration time, @Nullable Long moves) implements Serializable {

    /** {@link #DEFAULT_TIME} for the annealer, and all generations for the paper's methods. */
    public static final Budget DEFAULT = new Budget(null, null);

    public static final Duration DEFAULT_TIME = Duration.ofSeconds(30);

    private static final Duration LONGEST = Duration.ofDays(30);

    public Budget {
        if (time != null && moves != null) {
            throw new BadValueException("solve.timeAndMoves");
        }
        if (time != null && (time.isNegative() || time.isZero() || time.compareTo(LONGEST) > 0)) {
            throw new BadValueException("solve.time", time.toSeconds(), LONGEST.toDays());
        }
        if (moves != null && moves < 1) {
            throw new BadValueException("solve.moves", moves);
        }
    }

    public static Budget ofTime(Duration time) {
        return new Budget(time, null);
    }

    public static Budget ofMoves(long moves) {
        return new Budget(null, moves);
    }

    /** The share that is used up after so long and so many moves, from 0 to 1. */
    double spent(long nanos, long movesMade) {
        if (moves != null) {
            return Math.min(1, movesMade / (double) moves);
        }
        return Math.min(1, nanos / (double) (time == null ? DEFAULT_TIME : time).toNanos());
    }
}
