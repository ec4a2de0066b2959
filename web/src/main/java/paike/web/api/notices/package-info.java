/** The routes of the caller's notices and of the mail outbox. */
@NullMarked
package paike.web.api.notices;

import org.jspecify.annotations.NullMarked;
