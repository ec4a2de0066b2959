package paike.core.experiment;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paike.core.solve.Algorithm;

/**
 * What the experiment measured.
 *
 * @param repetitions one for each seed that was finished; the summaries need at least one
 */
public record ExperimentResult(int slotsPerDay, List<Repetition> repetitions) implements Serializable {

    /** The paper's four methods, in its order. */
    public static final List<Algorithm> METHODS =
            List.of(Algorithm.GA1, Algorithm.GA2, Algorithm.HYBRID_FULL, Algorithm.HYBRID);

    /** The table's rows: those, and the default annealer given as much time as {@code hybrid} took. */
    public static final List<Algorithm> ROWS =
            Stream.concat(METHODS.stream(), Stream.of(Algorithm.ANNEAL)).toList();

    public ExperimentResult {
        repetitions = List.copyOf(repetitions);
    }

    /** A cell of the table. */
    public Spread spread(Algorithm algorithm, Indicator indicator) {
        return Spread.of(repetitions.stream()
                .mapToDouble(seed -> seed.trial(algorithm).get(indicator))
                .toArray());
    }

    /** A line of Figure 11: for each generation from 0, the best fitness over the seeds. */
    public List<Spread> convergence(Algorithm method) {
        List<List<CurvePoint>> curves =
                repetitions.stream().map(seed -> seed.trial(method).curve()).toList();
        return IntStream.range(0, curves.get(0).size())
                .mapToObj(generation -> Spread.of(curves.stream()
                        .mapToDouble(curve -> curve.get(generation).best())
                        .toArray()))
                .toList();
    }

    public List<Finding> findings() {
        return Arrays.stream(Claim.values()).map(claim -> claim.test(this)).toList();
    }
}
