/** The criteria of track 3 of the 2007 International Timetabling Competition. */
@NullMarked
package paike.core.score.itc;

import org.jspecify.annotations.NullMarked;
