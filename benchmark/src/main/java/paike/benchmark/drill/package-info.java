/** The fault drill: kills a real server and its database at work, and checks what is left. */
@NullMarked
package paike.benchmark.drill;

import org.jspecify.annotations.NullMarked;
