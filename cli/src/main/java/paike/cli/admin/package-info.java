/** The commands that run the server and keep its accounts. */
@NullMarked
package paike.cli.admin;

import org.jspecify.annotations.NullMarked;
