/** The routes that edit a draft by hand. */
@NullMarked
package paike.web.api.drafts;

import org.jspecify.annotations.NullMarked;
