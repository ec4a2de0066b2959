package paike.core.score;

import java.util.function.Function;
import paike.core.schedule.Schedule;

/**
 * A criterion's entry in an objective.
 *
 * @param name its name in reports and among a term's weights
 * @param weight points for each one of its measure
 */
public record Weighted(String name, double weight, Function<Schedule, Criterion> criterion) {}
