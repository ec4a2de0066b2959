/** Starting, watching and stopping runs. */
@NullMarked
package paike.ejb.runs;

import org.jspecify.annotations.NullMarked;
