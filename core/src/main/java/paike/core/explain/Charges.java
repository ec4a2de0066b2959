package paike.core.explain;

import static paike.core.schedule.Problem.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.schedule.Layout;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.score.Criterion;
import paike.core.score.Objective;
import paike.core.score.Scorer;
import paike.core.score.Weighted;

/**
 * Traces a timetable's points to its rows. Where rows cause a penalty together, the one that is put last pays it; so the
 * rows are put once in order and once backwards, and each pays the mean. The charges add up to the score.
 */
final class Charges {

    private record Account(String criterion, int meeting, int person) {}

    private final Layout layout;
    private final Problem problem;
    private final Map<Account, Double> points = new LinkedHashMap<>();

    private Charges(Layout layout) {
        this.layout = layout;
        problem = layout.problem();
    }

    static List<Charge> of(Term term, List<Placement> valid) {
        Charges charges = new Charges(Layout.of(term, valid));
        int size = valid.size();
        charges.putAll(IntStream.range(0, size).toArray());
        charges.putAll(IntStream.range(0, size).map(m -> size - 1 - m).toArray());
        List<Placement> rows =
                IntStream.range(0, size).mapToObj(charges.layout::row).toList();
        List<Charge> all = new ArrayList<>();
        charges.points.forEach((account, points) -> all.add(new Charge(
                account.criterion(),
                rows.get(account.meeting()),
                account.person() == NONE ? null : charges.problem.people().party(account.person()),
                points)));
        return all;
    }

    private void putAll(int[] order) {
        Schedule schedule = new Schedule(problem);
        List<Weighted> weights = Objective.CAMPUS.criteria(problem.term());
        List<Criterion> criteria = weights.stream()
                .map(weighted -> weighted.criterion().apply(schedule))
                .toList();
        for (int meeting : order) {
            for (int i = 0; i < weights.size(); i++) {
                charge(weights.get(i), criteria.get(i), meeting);
            }
            schedule.put(
                    meeting, layout.places().start(meeting), layout.places().room(meeting));
        }
    }

    private void charge(Weighted weighted, Criterion criterion, int meeting) {
        int start = layout.places().start(meeting);
        int room = layout.places().room(meeting);
        if (room == NONE && criterion.scope() == Criterion.Scope.ROOM) {
            return;
        }
        double halfPrice = Scorer.price(weighted, criterion) / 2.0 / Scorer.POINT;
        double left = criterion.added(meeting, start, room);
        for (int person : problem.people().of(meeting)) {
            if (problem.people().party(person).kind() != Party.Kind.SUBJECT) {
                double borne = criterion.borneBy(person, meeting, start, room);
                add(new Account(weighted.name(), meeting, person), borne * halfPrice);
                left -= borne;
            }
        }
        add(new Account(weighted.name(), meeting, NONE), left * halfPrice);
    }

    private void add(Account account, double more) {
        if (Math.abs(more) >= Explanation.NOTHING) {
            points.merge(account, more, Double::sum);
        }
    }
}
