/** Changes that people make to a term by hand: rows as the cells of a form, painted wishes, and what differs afterwards. */
@NullMarked
package paike.formats.edit;

import org.jspecify.annotations.NullMarked;
