package paike.core.solve;

import org.jspecify.annotations.Nullable;
import paike.core.genetic.Evolution;
import paike.core.genetic.Individual;
import paike.core.genetic.Method;
import paike.core.genetic.Parameter;
import paike.core.genetic.Population;
import paike.core.model.Term;
import paike.core.schedule.Problem;
import paike.core.score.Scorer;

/**
 * Runs one of the paper's methods through its generations; a budget can only end it sooner. The threads share one
 * population, so they change how long it takes and not what it finds.
 */
final class GeneticSearch {

    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    private final long began = System.nanoTime();
    private final SolveSettings settings;
    private final Monitor monitor;
    private final Problem problem;
    private final Evolution evolution;
    private final int generations;
    private @Nullable Population latest;
    private long nextReport;
    private boolean stopped;

    GeneticSearch(Term term, SolveSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        problem = new Problem(term);
        generations = settings.parameters().count(Parameter.GENERATIONS);
        evolution = new Evolution(problem, settings.objective(), settings.parameters(), settings.threads(), this::goOn);
    }

    Solution run(Method method) {
        Population population = evolution.initialPopulation(settings.seed());
        latest = population;
        // Moves are counted only here, between generations, where their number does not depend on the threads' pace.
        while (goOn() && spent(population) < 1) {
            population = evolution.next(population, method);
            latest = population;
        }
        report(population);
        SearchFacts facts = new SearchFacts(
                settings.algorithm(), settings.seed(), settings.threads(), evolution.moves(), nanos() / 1e9);
        return new Solution(problem.placements(population.best().assignment()), facts);
    }

    private boolean goOn() {
        long nanos = nanos();
        if (!stopped && nanos >= nextReport) {
            nextReport = nanos + NANOS_BETWEEN_REPORTS;
            if (latest != null) {
                report(latest);
            }
            stopped = monitor.stopRequested();
        }
        boolean timeIsUp = settings.budget().time() != null && settings.budget().spent(nanos, 0) >= 1;
        return !stopped && !timeIsUp;
    }

    private double spent(Population population) {
        double bred = population.generation() / (double) generations;
        Budget budget = settings.budget();
        return budget.equals(Budget.DEFAULT) ? bred : Math.max(bred, budget.spent(nanos(), evolution.moves()));
    }

    private void report(Population population) {
        Individual best = population.best();
        double points = best.cost() / (double) Scorer.POINT;
        monitor.progress(new Progress(
                spent(population),
                nanos() / 1e9,
                evolution.moves(),
                best.periodsUnplaced(),
                settings.objective().maximised() ? best.fitness() : points));
    }

    private long nanos() {
        return System.nanoTime() - began;
    }
}
