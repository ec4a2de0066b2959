/** Answers to readers of the published timetable, kept by revision. */
@NullMarked
package paike.web.reading;

import org.jspecify.annotations.NullMarked;
