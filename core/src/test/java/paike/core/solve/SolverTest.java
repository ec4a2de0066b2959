package paike.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.term;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.diagnosis.Shortages;
import paike.core.fixture.RandomTerms;
import paike.core.fixture.TermBuilder;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.report.Report;
import paike.core.score.Objective;

class SolverTest {

    private static Solution solve(Term term, Objective objective, long seed, int threads) {
        return Solver.solve(
                term,
                new SolveSettings(Algorithm.ANNEAL, objective, Budget.ofMoves(60_000), seed, threads),
                Monitor.NONE);
    }

    @Property(tries = 60, seed = "1")
    void keepsTheRulesAndNeverBeatsTheLowerBound(@ForAll long seed, @ForAll boolean paper) {
        Term term = RandomTerms.of(seed);
        Objective objective = paper ? Objective.PAPER : Objective.CAMPUS;

        Report report = Report.of(term, solve(term, objective, seed, 1).placements(), objective);

        assertThat(report.checks().broken()).isEmpty();
        assertThat(report.periodsUnplaced())
                .isGreaterThanOrEqualTo(Shortages.of(term).periods());
        assertThat(report.unplaced().stream()
                        .map(unplaced -> unplaced.subject())
                        .distinct())
                .containsExactlyElementsOf(report.checks().incompleteSubjects());
        assertThat(report.unplaced())
                .noneMatch(unplaced -> unplaced.reason().key().startsWith("reason.free"));
    }

    @Test
    void theSameMovesSeedAndThreadsGiveTheSameTimetable() {
        Term term = fullWeek();

        Solution first = solve(term, Objective.CAMPUS, 7, 2);

        assertThat(solve(term, Objective.CAMPUS, 7, 2).placements()).isEqualTo(first.placements());
        assertThat(solve(term, Objective.CAMPUS, 8, 2).placements()).isNotEqualTo(first.placements());
    }

    @Test
    void fillsAWeekThatHasNoSlotToSpare() {
        Term term = fullWeek();

        assertThat(Checks.of(term, solve(term, Objective.CAMPUS, 1, 1).placements())
                        .violations())
                .isEmpty();
    }

    @Test
    void leavesOutTheFewestPeriodsAndNotTheFewestMeetings() {
        Term term = term().grid(1, "1-2")
                .room("R", 30)
                .with(subject("long").hours(Weeks.range(2, 15), 2, 2))
                .with(
                        subject("first").hours(Weeks.range(1, 8), 2, 2),
                        subject("second").hours(Weeks.range(9, 16), 2, 2))
                .build();

        assertThat(solve(term, Objective.CAMPUS, 1, 1).placements())
                .extracting("subject")
                .containsExactly("first", "second");
    }

    @Property(tries = 10, seed = "1")
    void theLastReportIsOfTheResult(@ForAll long seed) {
        Term term = RandomTerms.of(seed);
        List<Progress> reports = new ArrayList<>();

        Solution solution = Solver.solve(
                term,
                new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofMoves(5_000), seed, 2),
                reports::add);

        Report report = Report.of(term, solution.placements(), Objective.CAMPUS);
        Progress last = reports.get(reports.size() - 1);
        assertThat(last.periodsUnplaced()).isEqualTo(report.periodsUnplaced());
        assertThat(last.score()).isCloseTo(report.score().value(), within(0.001));
    }

    @Test
    void aStoppedSearchReturnsItsBest() {
        Term term = fullWeek();
        List<Progress> reports = new ArrayList<>();
        Monitor stopsWhenComplete = new Monitor() {
            @Override
            public void progress(Progress progress) {
                reports.add(progress);
            }

            @Override
            public boolean stopRequested() {
                return reports.get(reports.size() - 1).periodsUnplaced() == 0;
            }
        };
        SolveSettings forADay =
                new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofTime(Duration.ofDays(1)), 1, 2);

        Solution solution = Solver.solve(term, forADay, stopsWhenComplete);

        assertThat(Checks.of(term, solution.placements()).violations()).isEmpty();
        assertThat(reports).allMatch(progress -> progress.fraction() < 1);
    }

    @Test
    void aTermWithNothingToPlaceEndsAtOnce() {
        Term term = term().with(subject("S")).build();
        SolveSettings forADay =
                new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofTime(Duration.ofDays(1)), 1, 1);

        assertThat(Solver.solve(term, forADay, Monitor.NONE).placements()).isEmpty();
    }

    /** Five classes, five teachers and five rooms, each needed in all 25 slots. */
    private static Term fullWeek() {
        TermBuilder term = term();
        for (int c = 0; c < 5; c++) {
            term.room("R" + c, 30);
            for (int t = 0; t < 5; t++) {
                term.with(
                        subject("S" + c + t).classes("C" + c).teachers("T" + t).hours(10));
            }
        }
        return term.build();
    }
}
