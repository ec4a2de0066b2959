/** The files that a run leaves for people and programs. Each writer leaves its stream open. */
@NullMarked
package paike.formats.output;

import org.jspecify.annotations.NullMarked;
