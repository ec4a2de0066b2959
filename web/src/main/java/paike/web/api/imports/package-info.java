/** The routes of uploads into a term. */
@NullMarked
package paike.web.api.imports;

import org.jspecify.annotations.NullMarked;
