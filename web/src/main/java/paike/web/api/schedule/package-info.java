/** The routes of scheduled jobs and pulls. */
@NullMarked
package paike.web.api.schedule;

import org.jspecify.annotations.NullMarked;
