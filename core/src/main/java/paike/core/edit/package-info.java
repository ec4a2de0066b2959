/** Changing a timetable by hand: where a meeting can go, what that costs, and what must move for it. */
@NullMarked
package paike.core.edit;

import org.jspecify.annotations.NullMarked;
