/** Makes the revisions of a term's published timetable, and shows them. */
@NullMarked
package paike.ejb.publication;

import org.jspecify.annotations.NullMarked;
