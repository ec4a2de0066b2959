/** Master data that a program sends by its own codes, read with the checks of an upload. */
@NullMarked
package paike.formats.push;

import org.jspecify.annotations.NullMarked;
