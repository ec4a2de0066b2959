/** The paper's experiment on a stored term. */
@NullMarked
package paike.ejb.experiments;

import org.jspecify.annotations.NullMarked;
