package paike.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import paike.core.fixture.PaperSizedTerms;
import paike.core.genetic.GeneticParameters;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.report.PaperFigures;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.Budget;
import paike.core.solve.Monitor;
import paike.core.solve.SolveSettings;
import paike.core.solve.Solver;
import paike.core.text.Message;

class ExperimentTest {

    private static final Term TERM = PaperSizedTerms.of(1);
    private static final GeneticParameters SMALL =
            GeneticParameters.of(Map.of("population", 6, "generations", 6, "annealingGenerations", 3));
    private static final ExperimentResult RESULT = run(TERM, 2, 7);

    private static ExperimentResult run(Term term, int seeds, long firstSeed) {
        return Experiment.run(term, new ExperimentSettings(seeds, firstSeed, SMALL), ExperimentMonitor.NONE);
    }

    private static List<List<CurvePoint>> curves(Repetition repetition) {
        return ExperimentResult.METHODS.stream()
                .map(method -> repetition.trial(method).curve())
                .toList();
    }

    @Test
    void theFourMethodsStartFromOnePopulationAndEndAtTheTablesFitness() {
        assertThat(RESULT.repetitions()).extracting(Repetition::seed).containsExactly(7L, 8L);
        for (Repetition repetition : RESULT.repetitions()) {
            assertThat(repetition.trials()).extracting(Trial::algorithm).isEqualTo(ExperimentResult.ROWS);
            for (Algorithm method : ExperimentResult.METHODS) {
                Trial trial = repetition.trial(method);
                assertThat(trial.curve())
                        .hasSize(7)
                        .startsWith(curves(repetition).get(0).get(0));
                assertThat(trial.curve().get(6).best()).isEqualTo(trial.get(Indicator.FITNESS));
                assertThat(trial.curve()).allMatch(point -> point.mean() <= point.best());
            }
        }
    }

    @Test
    void theSameSeedGivesTheSameCurves() {
        List<List<CurvePoint>> again = curves(run(TERM, 1, 8).repetitions().get(0));

        assertThat(again).isEqualTo(curves(RESULT.repetitions().get(1)));
        assertThat(again).isNotEqualTo(curves(RESULT.repetitions().get(0)));
    }

    @Test
    void solvingWithASeedGivesTheTimetableOfItsTrial() {
        SolveSettings settings = new SolveSettings(Algorithm.HYBRID, Objective.PAPER, Budget.DEFAULT, 7, 1, SMALL);

        PaperFigures figures = PaperFigures.of(
                        TERM, Solver.solve(TERM, settings, Monitor.NONE).placements())
                .orElseThrow();

        Trial trial = RESULT.repetitions().get(0).trial(Algorithm.HYBRID);
        assertThat(trial.get(Indicator.FITNESS)).isEqualTo(figures.fitness());
        assertThat(trial.get(Indicator.PERIOD_EFFECT_135) + trial.get(Indicator.PERIOD_EFFECT_24) / 2)
                .isCloseTo(figures.periodEffect(), within(1e-6));
    }

    /** Week 1 has three meetings to place but room for one; the two of week 2 need no room. */
    @Test
    void curvesFollowTheReportWhereAnIncompleteTimetablesBusiestWeekIsAnother() {
        Term term = term().grid(1, "1-2")
                .room("R", 30)
                .with(subject("A").classes("A").hours(Weeks.of(1), 2, 2))
                .with(subject("B").classes("B").hours(Weeks.of(1), 2, 2))
                .with(subject("C").classes("C").hours(Weeks.of(1), 2, 2))
                .with(subject("D").classes("D").hours(Weeks.of(2), 2, 2).withoutRoom())
                .with(subject("E").classes("E").hours(Weeks.of(2), 2, 2).withoutRoom())
                .build();

        Trial trial = run(term, 1, 1).repetitions().get(0).trial(Algorithm.GA2);

        assertThat(trial.curve()).containsOnly(new CurvePoint(2 * (2 * 2 * 3), 2 * (2 * 2 * 3)));
        assertThat(trial.get(Indicator.PERIODS_UNPLACED)).isEqualTo(4);
    }

    @Test
    void periodEffectIsSmallClassesTimesCreditInTheBusiestWeek() {
        Term term = term().room("R", 60)
                .with(subject("maths").credit(4).classes("X", "Y").hours(4))
                .with(subject("art").credit(1.5).classes("X"))
                .with(subject("late").classes("X").hours(Weeks.of(20), 2, 2))
                .build();

        Map<Indicator, Double> indicators = Measurement.indicators(
                term,
                List.of(
                        at("maths", 1, 1, 2, "R"),
                        at("maths", 3, 3, 4, "R"),
                        at("art", 1, 9, 10, "R"),
                        at("late", Weeks.of(20), 2, 1, 2, "R")),
                0);

        assertThat(indicators)
                .containsEntry(Indicator.PERIOD_EFFECT_135, 9.5)
                .containsEntry(Indicator.PERIOD_EFFECT_24, 8.0)
                .containsEntry(Indicator.SPACING, 3.0)
                .containsEntry(Indicator.ROOM_USE, 0.5);
    }

    @Test
    void aStoppedExperimentKeepsOnlyWholeSeeds() {
        ExperimentMonitor stopsInTheSecondSeed = new ExperimentMonitor() {
            private double reached;

            @Override
            public void progress(double fraction, Message stage) {
                reached = fraction;
            }

            @Override
            public boolean stopRequested() {
                return reached > 0.01;
            }
        };

        ExperimentResult result = Experiment.run(TERM, new ExperimentSettings(100, 7, SMALL), stopsInTheSecondSeed);

        assertThat(result.repetitions()).hasSizeBetween(1, 99);
        assertThat(result.repetitions()).flatExtracting(ExperimentTest::curves).allMatch(curve -> curve.size() == 7);
    }

    @Test
    void refusesSenselessSeedsAndATermWithoutCredits() {
        assertThatThrownBy(() -> run(TERM, 0, 1)).hasMessageContaining("Use 1 to 100");
        assertThatThrownBy(() ->
                        run(term().with(subject("S").classes("C").credit(0)).build(), 1, 1))
                .hasMessageContaining("credits");
    }
}
