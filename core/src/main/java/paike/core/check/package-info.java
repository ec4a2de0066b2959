/** Judges a timetable by the hard rules, sharing no code with the search (paper §3.7). */
@NullMarked
package paike.core.check;

import org.jspecify.annotations.NullMarked;
