/** The steps of the job that pulls a term's data. */
@NullMarked
package paike.batch.pull;

import org.jspecify.annotations.NullMarked;
