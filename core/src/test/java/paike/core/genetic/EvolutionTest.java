package paike.core.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.fixture.PaperSizedTerms;
import paike.core.fixture.RandomTerms;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.score.Objective;
import paike.core.score.Scorer;

class EvolutionTest {

    private static final int GENERATIONS = 8;
    private static final GeneticParameters SMALL = GeneticParameters.of(
            Map.of("population", 8, "annealingGenerations", 4, "mutationHigh", 0.6, "restarts", 1));

    private static List<Population> evolve(Term term, Objective objective, Method method, long seed, int threads) {
        Evolution evolution = new Evolution(new Problem(term), objective, SMALL, threads, made -> true);
        return Stream.iterate(evolution.initialPopulation(seed), parents -> evolution.next(parents, method))
                .limit(GENERATIONS + 1)
                .toList();
    }

    private static List<Individual> everyone(List<Population> generations) {
        return generations.stream()
                .flatMap(population -> population.individuals().stream())
                .distinct()
                .toList();
    }

    private static List<List<Long>> costs(List<Population> generations) {
        return generations.stream()
                .map(population ->
                        population.individuals().stream().map(Individual::cost).toList())
                .toList();
    }

    @Property(tries = 60, seed = "1")
    void everyIndividualKeepsTheHardRulesAndKnowsItsCost(
            @ForAll long seed, @ForAll Method method, @ForAll boolean paper) {
        Term term = RandomTerms.of(seed);
        Objective objective = paper ? Objective.PAPER : Objective.CAMPUS;
        Problem problem = new Problem(term);
        Schedule fresh = new Schedule(problem);
        Scorer scorer = new Scorer(objective, fresh);

        List<Population> generations = evolve(term, objective, method, seed, 1);

        assertThat(generations).allMatch(population -> population.individuals().size() == 8);
        for (Individual individual : everyone(generations)) {
            List<Placement> rows = problem.placements(individual.assignment());
            assertThat(Checks.of(term, rows).broken()).isEmpty();
            fresh.load(individual.assignment());
            assertThat(individual.cost()).isEqualTo(scorer.total());
            assertThat(individual.periodsUnplaced()).isEqualTo(fresh.periodsUnplaced());
            assertThat(unplacedWithAFreeCell(fresh)).isEmpty();
        }
    }

    private static int[] unplacedWithAFreeCell(Schedule schedule) {
        Problem problem = schedule.problem();
        return IntStream.range(0, problem.size())
                .filter(m -> !schedule.isPlaced(m))
                .filter(m -> IntStream.of(problem.starts(m))
                        .anyMatch(row ->
                                IntStream.of(problem.rooms().of(m)).anyMatch(column -> schedule.fits(m, row, column))))
                .toArray();
    }

    @Property(tries = 8, seed = "2")
    void onATermOfThePapersSizeEveryIndividualPassesTheFourChecks(@ForAll long seed, @ForAll Method method) {
        Term term = PaperSizedTerms.of(seed);
        Problem problem = new Problem(term);

        for (Individual individual : everyone(evolve(term, Objective.PAPER, method, seed, 1))) {
            assertThat(Checks.of(term, problem.placements(individual.assignment()))
                            .violations())
                    .isEmpty();
        }
    }

    @Property(tries = 60, seed = "3")
    void theBestNeverFalls(@ForAll long seed, @ForAll boolean paper) {
        for (Method method : Method.values()) {
            assertThat(evolve(RandomTerms.of(seed), paper ? Objective.PAPER : Objective.CAMPUS, method, seed, 1))
                    .extracting(Population::best)
                    .isSortedAccordingTo(Individual.BEST_FIRST.reversed());
        }
    }

    @Test
    void theEliteGoesOnUnchanged() {
        List<Population> generations = evolve(PaperSizedTerms.of(1), Objective.PAPER, Method.HYBRID_FULL, 1, 1);

        for (int g = 1; g <= GENERATIONS; g++) {
            assertThat(generations.get(g).individuals())
                    .first()
                    .isSameAs(generations.get(g - 1).best());
        }
    }

    @Property(tries = 20, seed = "4")
    void theSeedDecidesEverythingAndTheThreadsNothing(@ForAll long seed, @ForAll Method method) {
        Term term = RandomTerms.of(seed);

        assertThat(costs(evolve(term, Objective.CAMPUS, method, seed, 3)))
                .isEqualTo(costs(evolve(term, Objective.CAMPUS, method, seed, 1)));
    }

    @Test
    void theHybridPartsFromTheFullHybridWhenItsAnnealingEnds() {
        Term term = PaperSizedTerms.of(1);
        List<List<Long>> early = costs(evolve(term, Objective.PAPER, Method.HYBRID, 1, 1));
        List<List<Long>> full = costs(evolve(term, Objective.PAPER, Method.HYBRID_FULL, 1, 1));
        List<List<Long>> never = costs(evolve(term, Objective.PAPER, Method.GA2, 1, 1));

        assertThat(early.subList(0, 5)).isEqualTo(full.subList(0, 5));
        assertThat(early.get(5)).isNotEqualTo(full.get(5));
        assertThat(early.get(0)).isEqualTo(never.get(0));
        assertThat(early.get(1)).isNotEqualTo(never.get(1));
    }

    @Test
    void toldToStopItStillHasAnIndividualToOffer() {
        Evolution evolution =
                new Evolution(new Problem(PaperSizedTerms.of(1)), Objective.PAPER, SMALL, 1, made -> false);

        assertThat(evolution.initialPopulation(1).individuals()).hasSize(1);
    }
}
