package paike.core.genetic;

import java.util.Comparator;
import paike.core.schedule.Assignment;
import paike.core.score.Scorer;

/**
 * One timetable of a population: a {@link Matrix} at rest, kept as each element's row and column. It keeps the hard
 * rules and never changes.
 *
 * @param cost under the search's objective, as {@link Scorer} counts it: lower is better
 */
public record Individual(Assignment assignment, long periodsUnplaced, long cost) {

    /** Fewer unplaced periods rank first, then the objective. */
    public static final Comparator<Individual> BEST_FIRST =
            Comparator.comparingLong(Individual::periodsUnplaced).thenComparingLong(Individual::cost);

    /** The objective's value, if that is the paper's fitness. */
    public double fitness() {
        return -cost / (double) Scorer.POINT;
    }

    boolean beats(Individual other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
