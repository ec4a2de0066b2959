/** What the commands print, in the user's language. */
@NullMarked
package paike.cli.console;

import org.jspecify.annotations.NullMarked;
