/** What people type into one cell: weeks, hours, lists, names, numbers, days, periods and dates. */
@NullMarked
package paike.formats.value;

import org.jspecify.annotations.NullMarked;
