/** Tables of text as they go on paper, and their two printers: Excel and PDF. */
@NullMarked
package paike.formats.print;

import org.jspecify.annotations.NullMarked;
