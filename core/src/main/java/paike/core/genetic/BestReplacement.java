package paike.core.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What the baseline has in place of an elite (§4.3, reference 23): the best so far replaces a generation's worst. */
final class BestReplacement {

    private BestReplacement() {}

    static List<Individual> apply(List<Individual> generation, Individual bestBefore) {
        Individual best = Collections.min(generation, Individual.BEST_FIRST);
        Individual worst = Collections.max(generation, Individual.BEST_FIRST);
        List<Individual> replaced = new ArrayList<>(generation);
        replaced.set(generation.indexOf(worst), best.beats(bestBefore) ? best : bestBefore);
        return replaced;
    }
}
