/** What differs between two timetables, and for whom. */
@NullMarked
package paike.core.compare;

import org.jspecify.annotations.NullMarked;
