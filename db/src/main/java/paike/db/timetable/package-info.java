/** Timetables and their way from draft to publication. */
@NullMarked
package paike.db.timetable;

import org.jspecify.annotations.NullMarked;
