/** What each kind of scheduled job does. */
@NullMarked
package paike.ejb.schedule.tasks;

import org.jspecify.annotations.NullMarked;
