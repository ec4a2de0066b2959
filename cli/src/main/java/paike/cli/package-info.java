/** The entry point of the {@code paike} command, and what its subcommands share. */
@NullMarked
package paike.cli;

import org.jspecify.annotations.NullMarked;
