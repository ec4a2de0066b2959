/** The steps of the timetabling job. */
@NullMarked
package paike.batch;

import org.jspecify.annotations.NullMarked;
