/** The audit log. */
@NullMarked
package paike.web.audit;

import org.jspecify.annotations.NullMarked;
