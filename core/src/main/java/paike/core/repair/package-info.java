/** Starting from an existing timetable: what is kept of it, and how its rows become a problem for the search. */
@NullMarked
package paike.core.repair;

import org.jspecify.annotations.NullMarked;
