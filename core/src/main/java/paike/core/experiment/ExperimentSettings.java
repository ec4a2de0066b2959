package paike.core.experiment;

import java.io.Serializable;
import paike.core.genetic.GeneticParameters;
import paike.core.text.BadValueException;

/**
 * How to run the experiment.
 *
 * @param seeds how often to repeat it, with the seeds {@code firstSeed}, {@code firstSeed + 1} and so on
 */
public record ExperimentSettings(int seeds, long firstSeed, GeneticParameters parameters) implements Serializable {

    /** The fewest with which a {@link Finding} can be significant. */
    public static final int DEFAULT_SEEDS = 5;

    public static final int MAX_SEEDS = 100;

    public ExperimentSettings {
        if (seeds < 1 || seeds > MAX_SEEDS) {
            throw new BadValueException("experiment.seeds", seeds, MAX_SEEDS);
        }
    }
}
