package paike.core.solve;

import paike.core.model.Term;
import paike.core.repair.Keep;
import paike.core.text.BadValueException;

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
                .orElseGet(() -> new AnnealingRace(settings, monitor).solve(term));
    }

    /** Searches like {@link #solve}, but from an existing timetable. It ends at once if nothing has to move. */
    public static Solution repair(Term term, Keep keep, SolveSettings settings, Monitor monitor) {
        if (settings.algorithm().isGenetic()) {
            throw new BadValueException("repair.genetic", settings.algorithm().id());
        }
        return new AnnealingRace(settings, monitor).repair(term, keep);
    }
}
