/** A timetable to print, hand out or subscribe to: as Excel, PDF or iCalendar. */
@NullMarked
package paike.formats.export;

import org.jspecify.annotations.NullMarked;
