/** Where a timetable's penalty points come from, and who bears them. */
@NullMarked
package paike.core.explain;

import org.jspecify.annotations.NullMarked;
