/** Files that the pages link to. */
@NullMarked
package paike.web.downloads;

import org.jspecify.annotations.NullMarked;
