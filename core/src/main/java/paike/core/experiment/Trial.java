package paike.core.experiment;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import paike.core.solve.Algorithm;

/**
 * What one algorithm made of one seed.
 *
 * @param curve from generation 0; empty for the annealer, which has no generations
 */
public record Trial(Algorithm algorithm, Map<Indicator, Double> indicators, List<CurvePoint> curve)
        implements Serializable {

    /** As timetables rank: fewer unplaced periods, then the higher fitness. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(
                    (Trial trial) -> trial.get(Indicator.PERIODS_UNPLACED))
            .thenComparingDouble(trial -> -trial.get(Indicator.FITNESS));

    public Trial {
        indicators = Map.copyOf(indicators);
        curve = List.copyOf(curve);
    }

    public double get(Indicator indicator) {
        return Objects.requireNonNull(indicators.get(indicator));
    }
}
