/** A timetable on the term's dates: its lessons, the changes to single ones, and what lasts from one publication to the next. */
@NullMarked
package paike.core.dated;

import org.jspecify.annotations.NullMarked;
