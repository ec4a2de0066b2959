/** Starting a run of the solver and watching it. */
@NullMarked
package paike.web.runs;

import org.jspecify.annotations.NullMarked;
