/** The paper's experiment (§4.3): its four methods from one initial population, and its claims put to the test. */
@NullMarked
package paike.core.experiment;

import org.jspecify.annotations.NullMarked;
