package paike.core.score;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Meeting;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.schedule.Problem;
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
        List<Placement> rows =
                valid.stream().sorted(Comparator.comparing(Placement::subject)).toList();
        Problem problem = new Problem(
                term,
                rows.stream()
                        .map(row -> new Meeting(
                                row.subject(), row.weeks(), row.time().length(), null))
                        .toList());
        Schedule schedule = new Schedule(problem);
        Scorer scorer = new Scorer(objective, schedule);
        for (int m = 0; m < rows.size(); m++) {
            schedule.put(
                    m,
                    problem.startOf(rows.get(m).time()),
                    problem.rooms().numberOf(rows.get(m).room()));
        }
        Map<String, Double> criteria = new LinkedHashMap<>();
        scorer.byCriterion().forEach((name, cost) -> criteria.put(name, scorer.value(cost)));
        return new Score(objective, scorer.value(scorer.total()), criteria);
    }

    /** The value, signed so that lower is better. */
    public double cost() {
        return objective.maximised() ? -value : value;
    }
}
