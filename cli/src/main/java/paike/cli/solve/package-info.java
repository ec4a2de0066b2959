/** The commands that work on files, without a server: solve, check and export. */
@NullMarked
package paike.cli.solve;

import org.jspecify.annotations.NullMarked;
