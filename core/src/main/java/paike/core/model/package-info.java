/** A term and its timetable, in the words of a registrar's office. */
@NullMarked
package paike.core.model;

import org.jspecify.annotations.NullMarked;
