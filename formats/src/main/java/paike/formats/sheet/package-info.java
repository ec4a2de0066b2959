/** Files as rows of text, whatever kind of spreadsheet they are; nothing here knows what a column means. */
@NullMarked
package paike.formats.sheet;

import org.jspecify.annotations.NullMarked;
