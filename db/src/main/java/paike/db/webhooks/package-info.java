/** Where webhooks go, and each one that is to go there. */
@NullMarked
package paike.db.webhooks;

import org.jspecify.annotations.NullMarked;
