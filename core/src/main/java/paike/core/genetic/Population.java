package paike.core.genetic;

import java.util.Collections;
import java.util.List;

/**
 * One generation.
 *
 * @param generation 0 for the initial population
 * @param seed decides every draw that breeds the next generation
 */
public record Population(int generation, List<Individual> individuals, long seed) {

    public Population {
        individuals = List.copyOf(individuals);
    }

    /** Of several that are equally good, the first. */
    public Individual best() {
        return Collections.min(individuals, Individual.BEST_FIRST);
    }
}
