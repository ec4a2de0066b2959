package paike.core.score;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.schedule.Layout;
import paike.core.schedule.Schedule;

/**
 * A timetable's value under an objective.
 *
 * @param criteria each criterion's points, in the objective's order; the key {@code criterion.NAME} gives its title
 */
public record Score(Objective objective, double value, Map<String, Double> criteria) implements Serializable {

    public Score {
        criteria = Collections.unmodifiableMap(new LinkedHashMap<>(criteria));
    }

    /** Scores a timetable that keeps the hard rules, however it splits its meetings' weeks. */
    public static Score of(Term term, List<Placement> valid, Objective objective) {
        Layout layout = Layout.of(term, valid);
        Schedule schedule = new Schedule(layout.problem());
        Scorer scorer = new Scorer(objective, schedule);
        schedule.load(layout.places());
        Map<String, Long> costs = scorer.byCriterion();
        Map<String, Double> criteria = new LinkedHashMap<>();
        costs.forEach((name, cost) -> criteria.put(name, scorer.value(cost)));
        return new Score(
                objective,
                scorer.value(costs.values().stream().mapToLong(Long::longValue).sum()),
                criteria);
    }

    /** The value, signed so that lower is better. */
    public double cost() {
        return objective.maximised() ? -value : value;
    }
}
