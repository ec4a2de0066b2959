/** The pages of a timetable's review and approval. */
@NullMarked
package paike.web.review;

import org.jspecify.annotations.NullMarked;
