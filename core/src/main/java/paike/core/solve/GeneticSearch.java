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
    private int generationsBred;

    /** The best of the last whole generation; none while the initial population is being built. */
    private @Nullable Individual shown;

    private long nextReport;
    private boolean stopped;

    GeneticSearch(Term term, SolveSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        problem = new Problem(term);
        evolution = new Evolution(problem, settings.objective(), settings.parameters(), settings.threads(), this::goOn);
    }

    Solution run(Method method) {
        Population population = evolution.initialPopulation(settings.seed());
        shown = population.best();
        // Moves are counted only here, between generations, where their number does not depend on the threads' pace.
        while (goOn(population.best()) && spent() < 1) {
            population = evolution.next(population, method);
            shown = population.best();
            generationsBred++;
        }
        report(population.best());
        SearchFacts facts = new SearchFacts(
                settings.algorithm(), settings.seed(), settings.threads(), evolution.moves(), nanos() / 1e9);
        return new Solution(problem.placements(population.best().assignment()), facts);
    }

    private boolean goOn(Individual latest) {
        long nanos = nanos();
        if (!stopped && nanos >= nextReport) {
            nextReport = nanos + NANOS_BETWEEN_REPORTS;
            report(shown == null ? latest : shown);
            stopped = monitor.stopRequested();
        }
        boolean timeIsUp = settings.budget().time() != null && settings.budget().spent(nanos, 0) >= 1;
        return !stopped && !timeIsUp;
    }

    private double spent() {
        double bred = generationsBred / (double) settings.parameters().count(Parameter.GENERATIONS);
        Budget budget = settings.budget();
        return budget.equals(Budget.DEFAULT) ? bred : Math.max(bred, budget.spent(nanos(), evolution.moves()));
    }

    private void report(Individual best) {
        double score = settings.objective().maximised() ? best.fitness() : best.cost() / (double) Scorer.POINT;
        monitor.progress(new Progress(spent(), nanos() / 1e9, evolution.moves(), best.periodsUnplaced(), score));
    }

    private long nanos() {
        return System.nanoTime() - began;
    }
}
