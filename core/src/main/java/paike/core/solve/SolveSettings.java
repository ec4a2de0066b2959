package paike.core.solve;

import java.io.Serializable;
import paike.core.genetic.GeneticParameters;
import paike.core.score.Objective;
import paike.core.text.BadValueException;

/**
 * What to search for, and how.
 *
 * @param parameters for the paper's methods; the annealer has no use for them
 */
public record SolveSettings(
        Algorithm algorithm, Objective objective, Budget budget, long seed, int threads, GeneticParameters parameters)
        implements Serializable {

    public static final int MAX_THREADS = 256;

    public SolveSettings {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadValueException("solve.threads", threads, MAX_THREADS);
        }
    }

    /** With the paper's own parameters. */
    public SolveSettings(Algorithm algorithm, Objective objective, Budget budget, long seed, int threads) {
        this(algorithm, objective, budget, seed, threads, GeneticParameters.PAPER);
    }

    public SolveSettings with(GeneticParameters other) {
        return new SolveSettings(algorithm, objective, budget, seed, threads, other);
    }
}
