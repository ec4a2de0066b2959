/** The hand edits of drafts. */
@NullMarked
package paike.db.draft;

import org.jspecify.annotations.NullMarked;
