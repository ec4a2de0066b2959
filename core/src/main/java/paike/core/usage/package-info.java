/** How a timetable uses rooms and teachers, and which rooms it leaves free. */
@NullMarked
package paike.core.usage;

import org.jspecify.annotations.NullMarked;
