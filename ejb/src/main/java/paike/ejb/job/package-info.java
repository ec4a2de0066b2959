/** The work behind the batch job, and what starts it. The server does this in its own name, so nothing here checks a role. */
@NullMarked
package paike.ejb.job;

import org.jspecify.annotations.NullMarked;
