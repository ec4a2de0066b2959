/** The search for a free room. */
@NullMarked
package paike.ejb.rooms;

import org.jspecify.annotations.NullMarked;
