/** The one reader of a term's sheets, for the command, the pages and REST. */
@NullMarked
package paike.formats.input;

import org.jspecify.annotations.NullMarked;
