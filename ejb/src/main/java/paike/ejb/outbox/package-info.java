/** Wakes whatever sends stored mail and webhooks. */
@NullMarked
package paike.ejb.outbox;

import org.jspecify.annotations.NullMarked;
