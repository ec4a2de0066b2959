/** The criteria of the default objective: what a registrar looks for in a timetable. */
@NullMarked
package paike.core.score.campus;

import org.jspecify.annotations.NullMarked;
