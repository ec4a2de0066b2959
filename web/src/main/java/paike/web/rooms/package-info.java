/** The page that finds a free room. */
@NullMarked
package paike.web.rooms;

import org.jspecify.annotations.NullMarked;
