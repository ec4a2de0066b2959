/** The routes of webhooks. */
@NullMarked
package paike.web.api.webhooks;

import org.jspecify.annotations.NullMarked;
