/** Pages for changes during the term. */
@NullMarked
package paike.web.changes;

import org.jspecify.annotations.NullMarked;
