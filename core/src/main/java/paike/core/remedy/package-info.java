/** Changes to a term's data that let more be placed, each tried on a copy. */
@NullMarked
package paike.core.remedy;

import org.jspecify.annotations.NullMarked;
