package paike.ejb.runs;

import java.io.Serializable;

/** Where a partition's search stood after some seconds. */
public record CurvePoint(double seconds, long periodsUnplaced, double score) implements Serializable {}
