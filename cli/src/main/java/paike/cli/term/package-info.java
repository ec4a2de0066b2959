/** The files and options by which a command is given a term. */
@NullMarked
package paike.cli.term;

import org.jspecify.annotations.NullMarked;
