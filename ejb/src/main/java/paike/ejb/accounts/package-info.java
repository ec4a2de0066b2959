/** Accounts, passwords and tokens. */
@NullMarked
package paike.ejb.accounts;

import org.jspecify.annotations.NullMarked;
