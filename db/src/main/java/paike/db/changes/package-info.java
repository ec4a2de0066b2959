/** Requests for changes during the term. */
@NullMarked
package paike.db.changes;

import org.jspecify.annotations.NullMarked;
