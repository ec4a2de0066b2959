/** The paper's hybrid genetic algorithm (§3, §4.2), one class for each operator. */
@NullMarked
package paike.core.genetic;

import org.jspecify.annotations.NullMarked;
