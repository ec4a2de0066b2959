/** A client of the application's REST API. */
@NullMarked
package paike.cli.api;

import org.jspecify.annotations.NullMarked;
