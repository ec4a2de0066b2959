/** The page that compares two timetables. */
@NullMarked
package paike.web.compare;

import org.jspecify.annotations.NullMarked;
