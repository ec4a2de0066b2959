/** Workbooks that come back as input: templates, a whole term, and a user's own file with its faults marked. */
@NullMarked
package paike.formats.workbook;

import org.jspecify.annotations.NullMarked;
