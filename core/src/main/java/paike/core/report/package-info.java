/** What is said about a finished timetable: its checks, its figures and what it lacks. */
@NullMarked
package paike.core.report;

import org.jspecify.annotations.NullMarked;
