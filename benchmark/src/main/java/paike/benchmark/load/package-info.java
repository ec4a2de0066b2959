/** Measures a server under many readers. */
@NullMarked
package paike.benchmark.load;

import org.jspecify.annotations.NullMarked;
