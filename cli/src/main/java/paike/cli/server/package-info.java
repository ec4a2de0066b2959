/** Installs, starts and stops Payara and PostgreSQL in a home folder. */
@NullMarked
package paike.cli.server;

import org.jspecify.annotations.NullMarked;
