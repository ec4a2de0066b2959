/** Accounts for the people whom the campus's sign-in service vouches for. */
@NullMarked
package paike.ejb.campus;

import org.jspecify.annotations.NullMarked;
