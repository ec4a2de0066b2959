/** One small class's, teacher's or room's week, laid out as a grid. */
@NullMarked
package paike.formats.weekly;

import org.jspecify.annotations.NullMarked;
