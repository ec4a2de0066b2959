package paike.core.explain;

import java.io.Serializable;
import java.util.Map;

/**
 * The points that a person bears, or that a row causes.
 *
 * @param criteria those points by criterion, largest first
 */
public record Share<T extends Serializable>(T of, double points, Map<String, Double> criteria)
        implements Serializable {}
