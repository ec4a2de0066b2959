/** The way in to every algorithm: settings, progress and the result. */
@NullMarked
package paike.core.solve;

import org.jspecify.annotations.NullMarked;
