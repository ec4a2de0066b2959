/** A term's tables. */
@NullMarked
package paike.web.tables;

import org.jspecify.annotations.NullMarked;
