package paike.core.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Of two parents and their children, the best goes on (§3.4, step 3). */
final class FamilyCompetition {

    private FamilyCompetition() {}

    /** A tie goes to the first parent, whose place is at stake. */
    static Individual winner(Individual first, Individual second, Optional<Crossover.Children> children) {
        List<Individual> rivals = new ArrayList<>(List.of(first, second));
        children.ifPresent(both -> rivals.addAll(List.of(both.first(), both.second())));
        return Collections.min(rivals, Individual.BEST_FIRST);
    }
}
