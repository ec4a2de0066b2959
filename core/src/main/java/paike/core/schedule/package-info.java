/** A term as flat arrays, and a timetable under construction as week masks: what every algorithm works on. */
@NullMarked
package paike.core.schedule;

import org.jspecify.annotations.NullMarked;
