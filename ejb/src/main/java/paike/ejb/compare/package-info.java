/** The comparison of two timetables. */
@NullMarked
package paike.ejb.compare;

import org.jspecify.annotations.NullMarked;
