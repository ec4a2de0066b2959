/** The admin's page of webhooks. */
@NullMarked
package paike.web.webhooks;

import org.jspecify.annotations.NullMarked;
