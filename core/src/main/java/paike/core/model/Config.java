package paike.core.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paike.core.text.BadValueException;

/**
 * A term's settings: the paper's CONFIG table (§2.3).
 *
 * @param weeks the term's length; null if it ends with the last week in the data
 * @param slotWeights how good each slot of the day is for teaching, from 0 to 1
 * @param criterionWeights weights of the {@code campus} objective that differ from the defaults, by criterion name
 */
public record Config(
        Grid grid,
        @Nullable Integer weeks,
        List<Double> slotWeights,
        TermCalendar calendar,
        Map<String, Double> criterionWeights)
        implements Serializable {

    public static final Config DEFAULT = of(Grid.DEFAULT);

    public static final int MAX_WEIGHT = 10_000;

    public Config {
        slotWeights = List.copyOf(slotWeights);
        criterionWeights = Map.copyOf(criterionWeights);
        if (weeks != null && (weeks < 1 || weeks > Weeks.MAX)) {
            throw new BadValueException("model.weekOutOfRange", weeks, Weeks.MAX);
        }
        if (slotWeights.size() != grid.slots().size() || !slotWeights.stream().allMatch(w -> w >= 0 && w <= 1)) {
            throw new BadValueException(
                    "model.slotWeights", slotWeights, grid.slots().size());
        }
        criterionWeights.forEach((name, weight) -> {
            if (!(weight >= 0 && weight <= MAX_WEIGHT)) {
                throw new BadValueException("model.criterionWeight", name, weight, MAX_WEIGHT);
            }
        });
    }

    /** The defaults for a grid. A day's slots 1, 3, 5… weigh 1 and its slots 2, 4… weigh 0.5 (paper §2.6). */
    public static Config of(Grid grid) {
        List<Double> slotWeights = IntStream.range(0, grid.slots().size())
                .mapToObj(slot -> slot % 2 == 0 ? 1.0 : 0.5)
                .toList();
        return new Config(grid, null, slotWeights, TermCalendar.DEFAULT, Map.of());
    }

    /** The slots keep their weights if there are as many as before. */
    public Config withGrid(Grid other) {
        List<Double> weights = other.slots().size() == slotWeights.size()
                ? slotWeights
                : of(other).slotWeights();
        return new Config(other, weeks, weights, calendar, criterionWeights);
    }

    public Config withCalendar(TermCalendar other) {
        return new Config(grid, weeks, slotWeights, other, criterionWeights);
    }

    public Config withCriterionWeights(Map<String, Double> other) {
        return new Config(grid, weeks, slotWeights, calendar, other);
    }
}
