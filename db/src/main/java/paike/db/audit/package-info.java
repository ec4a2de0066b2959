/** Who did what, and when. */
@NullMarked
package paike.db.audit;

import org.jspecify.annotations.NullMarked;
