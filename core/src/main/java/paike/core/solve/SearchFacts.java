package paike.core.solve;

import java.io.Serializable;

/**
 * How a timetable was found.
 *
 * @param moves those of all threads together
 * @param seconds the search's wall time
 */
public record SearchFacts(Algorithm algorithm, long seed, int threads, long moves, double seconds)
        implements Serializable {}
