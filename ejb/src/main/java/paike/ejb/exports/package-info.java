/** Timetables and terms as files. */
@NullMarked
package paike.ejb.exports;

import org.jspecify.annotations.NullMarked;
