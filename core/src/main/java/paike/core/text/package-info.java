/** Messages as data, put into the reader's language only when shown. */
@NullMarked
package paike.core.text;

import org.jspecify.annotations.NullMarked;
