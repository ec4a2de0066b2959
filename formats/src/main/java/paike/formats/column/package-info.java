/** The kinds of sheet, their columns, and how headers are matched to them. */
@NullMarked
package paike.formats.column;

import org.jspecify.annotations.NullMarked;
