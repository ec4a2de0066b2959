package paike.core.schedule;

import java.util.Comparator;
import java.util.List;
import paike.core.model.Meeting;
import paike.core.model.Placement;
import paike.core.model.Term;

/** A timetable that keeps the hard rules, in the engine's terms: each of its rows is one meeting. */
public record Layout(Problem problem, Assignment places) {

    public static Layout of(Term term, List<Placement> valid) {
        List<Placement> rows =
                valid.stream().sorted(Comparator.comparing(Placement::subject)).toList();
        Problem problem = new Problem(
                term,
                rows.stream()
                        .map(row -> new Meeting(
                                row.subject(), row.weeks(), row.time().length(), null))
                        .toList());
        return new Layout(
                problem,
                new Assignment(
                        rows.stream()
                                .mapToInt(row -> problem.startOf(row.time()))
                                .toArray(),
                        rows.stream()
                                .mapToInt(row -> problem.rooms().numberOf(row.room()))
                                .toArray()));
    }

    public Placement row(int meeting) {
        return problem.placement(meeting, places.start(meeting), places.room(meeting));
    }
}
