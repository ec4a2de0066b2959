/** How the server says no. */
@NullMarked
package paike.db.refusal;

import org.jspecify.annotations.NullMarked;
