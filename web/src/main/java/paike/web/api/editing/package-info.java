/** The routes that change a term's settings, one target's wishes, and rules. */
@NullMarked
package paike.web.api.editing;

import org.jspecify.annotations.NullMarked;
