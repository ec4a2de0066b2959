/** The paper's fitness (§2.6), reconstructed from its prose. */
@NullMarked
package paike.core.score.paper;

import org.jspecify.annotations.NullMarked;
