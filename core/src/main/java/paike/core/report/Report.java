package paike.core.report;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paike.core.check.Checks;
import paike.core.diagnosis.Reasons;
import paike.core.diagnosis.Shortages;
import paike.core.model.Meeting;
import paike.core.model.Meetings;
import paike.core.model.Placement;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.score.Objective;
import paike.core.score.Score;

/**
 * All that is known about one timetable. The checks judge every row; everything else is about the rows that keep the
 * hard rules, and counts the others as unplaced.
 *
 * @param periodsUnplaceable how many periods every timetable of this term must leave unplaced: a proved lower bound
 * @param paper null for an empty timetable
 */
public record Report(
        long periodsNeeded,
        long periodsUnplaced,
        long periodsUnplaceable,
        Checks checks,
        Score score,
        @Nullable PaperFigures paper,
        EverydayFigures everyday,
        List<Unplaced> unplaced)
        implements Serializable {

    /** Fewer unplaced periods rank first, then the better score. For reports under one objective. */
    public static final Comparator<Report> BEST_FIRST = Comparator.comparingLong(Report::periodsUnplaced)
            .thenComparingDouble(report -> report.score().cost());

    public Report {
        unplaced = List.copyOf(unplaced);
    }

    public static Report of(Term term, List<Placement> timetable, Objective objective) {
        return of(term, timetable, objective, Weeks.NONE);
    }

    /** In mid-term: the checks, and what is unplaced, concern only the weeks to come. */
    public static Report of(Term term, List<Placement> timetable, Objective objective, Weeks past) {
        return of(term, timetable, objective, past, () -> shortages(term, past));
    }

    /** The part of a report that is the same for every timetable of a term, and takes longest. */
    public static Shortages shortages(Term term, Weeks past) {
        return Shortages.of(term, Meetings.after(past, term.meetings()));
    }

    /** With the term's {@link #shortages}, for one who makes many reports of it. */
    public static Report of(
            Term term, List<Placement> timetable, Objective objective, Weeks past, Shortages shortages) {
        return of(term, timetable, objective, past, () -> shortages);
    }

    private static Report of(
            Term term, List<Placement> timetable, Objective objective, Weeks past, Supplier<Shortages> ofTerm) {
        Checks checks = Checks.of(term, timetable, past);
        List<Placement> valid = valid(term, timetable, past.isEmpty() ? checks : Checks.of(term, timetable), past);
        List<Meeting> missing = Meetings.after(past, Meetings.missingFrom(term, valid));
        // A complete timetable proves that nothing is short.
        Shortages shortages = missing.isEmpty() ? Shortages.of(term, List.of()) : ofTerm.get();
        Reasons reasons = new Reasons(term, valid, shortages);
        List<Unplaced> unplaced = missing.stream()
                .map(meeting -> new Unplaced(meeting.subject(), meeting.weeks(), meeting.length(), reasons.of(meeting)))
                .toList();
        PaperFigures paper = PaperFigures.of(term, valid).orElse(null);
        return new Report(
                term.subjects().stream().mapToLong(Subject::periods).sum(),
                unplaced.stream().mapToLong(Unplaced::periods).sum(),
                shortages.periods(),
                checks,
                objective == Objective.PAPER ? paperScore(paper) : Score.of(term, valid, objective),
                paper,
                EverydayFigures.of(term, valid),
                unplaced);
    }

    /** A row whose past weeks no longer fit the data still counts in the weeks to come. */
    private static List<Placement> valid(Term term, List<Placement> timetable, Checks ofAllWeeks, Weeks past) {
        if (ofAllWeeks.keepsHardRules()) {
            return timetable;
        }
        Stream<Placement> coming =
                timetable.stream().map(row -> row.in(row.weeks().without(past)));
        Stream<Placement> gone =
                timetable.stream().map(row -> row.in(row.weeks().intersection(past)));
        return Checks.keepValid(
                term,
                Stream.concat(coming, gone)
                        .filter(row -> !row.weeks().isEmpty())
                        .toList());
    }

    /** The fitness is a product and not a sum, so its criteria are its four factors. */
    private static Score paperScore(@Nullable PaperFigures paper) {
        Map<String, Double> factors = new LinkedHashMap<>();
        if (paper == null) {
            return new Score(Objective.PAPER, 0, factors);
        }
        paper.byName().forEach((name, value) -> factors.put(name, value.doubleValue()));
        factors.keySet().removeAll(List.of("week", "fitness"));
        return new Score(Objective.PAPER, Statistics.rounded(paper.fitness()), factors);
    }
}
