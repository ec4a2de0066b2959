/** Storing and reading timetables. */
@NullMarked
package paike.ejb.timetables;

import org.jspecify.annotations.NullMarked;
