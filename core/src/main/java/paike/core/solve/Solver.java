package paike.core.solve;

import paike.core.model.Term;

/** Makes a timetable for a term. */
public final class Solver {

    private Solver() {}

    /**
     * Searches until the budget is spent or the monitor asks to stop. With one thread it starts none, as an application
     * server requires. Whatever happens, the result keeps the hard rules.
     */
    public static Solution solve(Term term, SolveSettings settings, Monitor monitor) {
        return settings.algorithm()
                .method()
                .map(method -> new GeneticSearch(term, settings, monitor).run(method))
                .orElseGet(() -> new AnnealingRace(term, settings, monitor).run());
    }
}
