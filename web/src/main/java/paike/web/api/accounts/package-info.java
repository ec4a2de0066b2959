/** The routes of the caller and the accounts. */
@NullMarked
package paike.web.api.accounts;

import org.jspecify.annotations.NullMarked;
