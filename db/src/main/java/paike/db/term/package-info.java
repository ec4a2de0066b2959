/** The paper's six tables, the wishes, and frozen copies of them. */
@NullMarked
package paike.db.term;

import org.jspecify.annotations.NullMarked;
