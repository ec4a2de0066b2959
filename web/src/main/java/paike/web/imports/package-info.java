/** Uploading a term's files. */
@NullMarked
package paike.web.imports;

import org.jspecify.annotations.NullMarked;
