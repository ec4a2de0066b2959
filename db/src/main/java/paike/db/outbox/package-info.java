/** What is stored in one transaction and sent after it. */
@NullMarked
package paike.db.outbox;

import org.jspecify.annotations.NullMarked;
