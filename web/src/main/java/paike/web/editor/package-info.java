/** The page on which a draft is edited by hand. */
@NullMarked
package paike.web.editor;

import org.jspecify.annotations.NullMarked;
