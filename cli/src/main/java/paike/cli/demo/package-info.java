/** The command that shows the whole path, from sheets to a timetable that waits for approval. */
@NullMarked
package paike.cli.demo;

import org.jspecify.annotations.NullMarked;
