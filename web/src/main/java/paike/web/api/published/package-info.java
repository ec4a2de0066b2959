/** Routes to the published timetable: its meetings, lessons, feed and calendars. */
@NullMarked
package paike.web.api.published;

import org.jspecify.annotations.NullMarked;
