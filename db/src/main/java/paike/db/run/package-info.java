/** Runs of the solver and their partitions. */
@NullMarked
package paike.db.run;

import org.jspecify.annotations.NullMarked;
