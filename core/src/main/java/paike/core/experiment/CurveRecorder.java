package paike.core.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import paike.core.genetic.Individual;
import paike.core.genetic.Population;
import paike.core.schedule.Problem;

/**
 * Notes each generation's fitness as a report would give it. The search judges the week with most meetings to place, a
 * report the week with most that are placed. For an incomplete individual these can differ; it is then measured anew.
 */
final class CurveRecorder {

    private final Problem problem;
    private final int searchedWeek;
    private final List<CurvePoint> curve = new ArrayList<>();
    private Map<Individual, Double> lastGeneration = Map.of();

    CurveRecorder(Problem problem) {
        this.problem = problem;
        searchedWeek = problem.busiestWeek(problem::isPlaceable);
    }

    void record(Population population) {
        Map<Individual, Double> fitness = new HashMap<>();
        double sum = 0;
        for (Individual individual : population.individuals()) {
            sum += fitness.computeIfAbsent(individual, this::fitness);
        }
        lastGeneration = fitness;
        curve.add(new CurvePoint(
                measured(population.best()), sum / population.individuals().size()));
    }

    List<CurvePoint> curve() {
        return curve;
    }

    private double fitness(Individual individual) {
        Double known = lastGeneration.get(individual);
        if (known != null) {
            return known;
        }
        boolean sameWeek = individual.periodsUnplaced() == 0
                || problem.busiestWeek(m -> individual.assignment().start(m) != Problem.NONE) == searchedWeek;
        return sameWeek ? individual.fitness() : measured(individual);
    }

    private double measured(Individual individual) {
        return Measurement.figures(problem.term(), problem.placements(individual.assignment()))
                .fitness();
    }
}
