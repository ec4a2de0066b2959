/** The routes that explain and compare timetables, and find free rooms. */
@NullMarked
package paike.web.api.insight;

import org.jspecify.annotations.NullMarked;
