/** The routes of the audit log. */
@NullMarked
package paike.web.api.audit;

import org.jspecify.annotations.NullMarked;
