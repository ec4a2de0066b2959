package paike.core.solve;

import java.io.Serializable;

/**
 * Where a search stands.
 *
 * @param fraction the share of its budget that is spent, from 0 to 1
 * @param score the objective's value for the timetable that it is working on
 */
public record Progress(double fraction, double seconds, long moves, long periodsUnplaced, double score)
        implements Serializable {}
