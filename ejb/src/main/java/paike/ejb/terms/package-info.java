/** Terms and their tables. */
@NullMarked
package paike.ejb.terms;

import org.jspecify.annotations.NullMarked;
