/** The pages that show a weekly grid. */
@NullMarked
package paike.web.weekly;

import org.jspecify.annotations.NullMarked;
