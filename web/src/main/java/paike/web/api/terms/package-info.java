/** The routes of the terms. */
@NullMarked
package paike.web.api.terms;

import org.jspecify.annotations.NullMarked;
