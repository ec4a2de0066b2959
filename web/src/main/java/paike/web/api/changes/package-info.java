/** Routes for changes during the term. */
@NullMarked
package paike.web.api.changes;

import org.jspecify.annotations.NullMarked;
