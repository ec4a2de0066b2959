/** Terms, solutions, reports and messages as versioned JSON, for the server to store. */
@NullMarked
package paike.formats.snapshot;

import org.jspecify.annotations.NullMarked;
