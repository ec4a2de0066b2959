/** Simulated annealing, the default algorithm. */
@NullMarked
package paike.core.anneal;

import org.jspecify.annotations.NullMarked;
