/** Objectives, and the criteria that score one meeting at a time. */
@NullMarked
package paike.core.score;

import org.jspecify.annotations.NullMarked;
