package paike.core.solve;

import java.io.Serializable;
import paike.core.score.Objective;
import paike.core.text.BadValueException;

/** What to search for, and how. */
public record SolveSettings(Algorithm algorithm, Objective objective, Budget budget, long seed, int threads)
        implements Serializable {

    public static final int MAX_THREADS = 256;

    public SolveSettings {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadValueException("solve.threads", threads, MAX_THREADS);
        }
    }
}
