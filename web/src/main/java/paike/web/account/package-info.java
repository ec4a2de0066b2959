/** Signing in and out, and one's own account. */
@NullMarked
package paike.web.account;

import org.jspecify.annotations.NullMarked;
