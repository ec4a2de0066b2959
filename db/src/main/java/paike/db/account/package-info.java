/** Who may sign in, and as what. */
@NullMarked
package paike.db.account;

import org.jspecify.annotations.NullMarked;
