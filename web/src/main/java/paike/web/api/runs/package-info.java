/** The routes of the solver's runs. */
@NullMarked
package paike.web.api.runs;

import org.jspecify.annotations.NullMarked;
