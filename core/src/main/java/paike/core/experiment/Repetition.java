package paike.core.experiment;

import java.io.Serializable;
import java.util.List;
import paike.core.solve.Algorithm;

/**
 * The whole experiment with one seed.
 *
 * @param ascendingFailures of a population's worth of tries to build an individual in that order, the incomplete ones
 */
public record Repetition(long seed, List<Trial> trials, int ascendingFailures, int descendingFailures)
        implements Serializable {

    public Repetition {
        trials = List.copyOf(trials);
    }

    public Trial trial(Algorithm algorithm) {
        return trials.stream()
                .filter(trial -> trial.algorithm() == algorithm)
                .findFirst()
                .orElseThrow();
    }
}
