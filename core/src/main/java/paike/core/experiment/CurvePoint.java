package paike.core.experiment;

import java.io.Serializable;

/**
 * One generation on a convergence curve (Figure 11).
 *
 * @param best the fitness of its best individual: the fittest of those that leave least unplaced
 * @param mean that of all its individuals
 */
public record CurvePoint(double best, double mean) implements Serializable {}
