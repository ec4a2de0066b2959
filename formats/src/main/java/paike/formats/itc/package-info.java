/** The files of track 3 of the 2007 International Timetabling Competition: instances and solutions. */
@NullMarked
package paike.formats.itc;

import org.jspecify.annotations.NullMarked;
