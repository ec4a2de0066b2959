/** Reading the audit log. */
@NullMarked
package paike.ejb.audit;

import org.jspecify.annotations.NullMarked;
