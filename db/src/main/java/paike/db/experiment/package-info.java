/** Repeats of the paper's experiment, and what they measured. */
@NullMarked
package paike.db.experiment;

import org.jspecify.annotations.NullMarked;
