/** The routes of timetables and their approval. */
@NullMarked
package paike.web.api.timetables;

import org.jspecify.annotations.NullMarked;
