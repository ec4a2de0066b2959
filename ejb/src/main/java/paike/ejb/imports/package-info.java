/** Sheets into a term. */
@NullMarked
package paike.ejb.imports;

import org.jspecify.annotations.NullMarked;
