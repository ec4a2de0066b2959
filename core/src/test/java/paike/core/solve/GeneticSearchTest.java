package paike.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.term;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import paike.core.check.Checks;
import paike.core.fixture.PaperSizedTerms;
import paike.core.fixture.RandomTerms;
import paike.core.genetic.GeneticParameters;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.report.Report;
import paike.core.score.Objective;

class GeneticSearchTest {

    private static final Term TERM = PaperSizedTerms.of(1);
    private static final GeneticParameters SMALL = GeneticParameters.of(Map.of("population", 10, "generations", 10));
    private static final GeneticParameters HUGE =
            GeneticParameters.of(Map.of("population", 2000, "generations", 10_000));

    private static SolveSettings hybrid(Budget budget, long seed, int threads) {
        return new SolveSettings(Algorithm.HYBRID, Objective.PAPER, budget, seed, threads, SMALL);
    }

    @ParameterizedTest
    @EnumSource(names = {"PAPER", "CAMPUS"})
    void eachMethodRunsAllItsGenerationsAndReportsTheScoreOfItsResult(Objective objective) {
        for (Algorithm method : List.of(Algorithm.GA1, Algorithm.GA2, Algorithm.HYBRID_FULL, Algorithm.HYBRID)) {
            List<Progress> reports = new ArrayList<>();

            Solution solution =
                    Solver.solve(TERM, new SolveSettings(method, objective, Budget.DEFAULT, 1, 1, SMALL), reports::add);

            Report report = Report.of(TERM, solution.placements(), objective);
            Progress last = reports.get(reports.size() - 1);
            assertThat(report.checks().violations()).isEmpty();
            assertThat(last.fraction()).isEqualTo(1);
            assertThat(last.score()).isCloseTo(report.score().value(), within(0.001));
            assertThat(solution.search().algorithm()).isEqualTo(method);
            assertThat(method.defaultObjective()).isEqualTo(Objective.PAPER);
        }
    }

    @Test
    void movesEndItSoonerAndAtTheSamePointWhateverTheThreads() {
        long all = Solver.solve(TERM, hybrid(Budget.DEFAULT, 1, 1), Monitor.NONE)
                .search()
                .moves();
        Budget half = Budget.ofMoves(all / 2);

        Solution alone = Solver.solve(TERM, hybrid(half, 1, 1), Monitor.NONE);
        Solution shared = Solver.solve(TERM, hybrid(half, 1, 3), Monitor.NONE);

        assertThat(alone.search().moves()).isBetween(all / 2, all - 1);
        assertThat(shared.search().moves()).isEqualTo(alone.search().moves());
        assertThat(shared.placements()).isEqualTo(alone.placements());
        assertThat(Solver.solve(TERM, hybrid(half, 2, 1), Monitor.NONE).placements())
                .isNotEqualTo(alone.placements());
    }

    @Test
    void aTimeThatIsUpBeforeThePopulationIsBuiltStillGivesATimetable() {
        SolveSettings settings =
                hybrid(Budget.ofTime(Duration.ofNanos(1)), 1, 2).with(HUGE);

        assertThat(Checks.of(TERM, Solver.solve(TERM, settings, Monitor.NONE).placements())
                        .violations())
                .isEmpty();
    }

    @Test
    void itReportsAndCanBeStoppedBeforeItsPopulationIsBuilt() {
        List<Progress> reports = new ArrayList<>();
        Monitor stopsAtTheFirstReport = new Monitor() {
            @Override
            public void progress(Progress progress) {
                reports.add(progress);
            }

            @Override
            public boolean stopRequested() {
                return !reports.isEmpty();
            }
        };

        Solution solution = Solver.solve(TERM, hybrid(Budget.DEFAULT, 1, 1).with(HUGE), stopsAtTheFirstReport);

        assertThat(Checks.of(TERM, solution.placements()).violations()).isEmpty();
        assertThat(reports).allMatch(progress -> progress.fraction() == 0);
        assertThat(reports.get(0).moves())
                .as("far fewer than 2000 individuals take")
                .isLessThan(2000L * TERM.meetings().size());
    }

    @Test
    void copesWithNothingToPlace() {
        assertThat(Solver.solve(term().build(), hybrid(Budget.DEFAULT, 1, 1), Monitor.NONE)
                        .placements())
                .isEmpty();
        assertThat(Solver.solve(term().with(subject("S")).build(), hybrid(Budget.DEFAULT, 1, 1), Monitor.NONE)
                        .placements())
                .isEmpty();
    }

    @Test
    void alsoSolvesAnInstanceOfTheCompetition() {
        Term term = RandomTerms.competition(3);
        SolveSettings settings = new SolveSettings(Algorithm.HYBRID, Objective.ITC2007, Budget.DEFAULT, 1, 1, SMALL);

        List<Placement> placements = Solver.solve(term, settings, Monitor.NONE).placements();

        assertThat(placements).isNotEmpty();
        assertThat(Checks.of(term, placements).broken()).isEmpty();
    }
}
