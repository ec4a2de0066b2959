/** The pages of the paper's experiment. */
@NullMarked
package paike.web.experiments;

import org.jspecify.annotations.NullMarked;
