package paike.core.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import paike.core.anneal.Annealer;
import paike.core.diagnosis.Shortages;
import paike.core.model.Term;
import paike.core.schedule.Problem;

/** One annealer on each thread, each with its own seed. The best result wins. */
final class AnnealingRace {

    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    private final long began = System.nanoTime();
    private final SolveSettings settings;
    private final Monitor monitor;
    private final Problem problem;
    private final long periodsUnplaceable;
    private final LongAdder moves = new LongAdder();
    private volatile boolean stopped;

    AnnealingRace(Term term, SolveSettings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        problem = new Problem(term);
        periodsUnplaceable = Shortages.of(term).periods();
    }

    Solution run() {
        long[] seeds =
                new SplittableRandom(settings.seed()).longs(settings.threads()).toArray();
        List<CompletableFuture<Annealer.Result>> others = new ArrayList<>();
        for (int i = 1; i < seeds.length; i++) {
            long seed = seeds[i];
            others.add(CompletableFuture.supplyAsync(
                    () -> anneal(seed, Monitor.NONE), task -> new Thread(task, "paike-anneal").start()));
        }
        List<Annealer.Result> results = new ArrayList<>();
        try {
            results.add(anneal(seeds[0], monitor));
            others.forEach(other -> results.add(other.join()));
        } finally {
            stopped = true;
        }
        Annealer.Result best = results.stream()
                .min(Comparator.comparingLong(Annealer.Result::periodsUnplaced)
                        .thenComparingLong(Annealer.Result::cost))
                .orElseThrow();
        SearchFacts facts =
                new SearchFacts(settings.algorithm(), settings.seed(), seeds.length, moves.sum(), seconds());
        return new Solution(problem.placements(best.assignment()), facts);
    }

    private Annealer.Result anneal(long seed, Monitor watcher) {
        Annealer annealer = new Annealer(problem, settings.objective(), periodsUnplaceable, seed);
        long nextReport = 0;
        double spent = 0;
        while (spent < 1 && !stopped && !annealer.isIdle()) {
            long movesBefore = annealer.moves();
            annealer.advance(spent);
            moves.add(annealer.moves() - movesBefore);
            long nanos = System.nanoTime() - began;
            spent = settings.budget().spent(nanos, annealer.moves());
            if (nanos >= nextReport || spent >= 1) {
                nextReport = nanos + NANOS_BETWEEN_REPORTS;
                watcher.progress(
                        new Progress(spent, seconds(), moves.sum(), annealer.periodsUnplaced(), annealer.score()));
                if (watcher.stopRequested()) {
                    stopped = true;
                }
            }
        }
        if (spent < 1) {
            annealer.quench();
        }
        return annealer.finish();
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
