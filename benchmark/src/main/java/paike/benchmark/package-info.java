/** {@code paike benchmark}: the engine's results, speed and memory, alone and beside a peer. */
@NullMarked
package paike.benchmark;

import org.jspecify.annotations.NullMarked;
