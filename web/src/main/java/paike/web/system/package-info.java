/** The system's health and backups, and what requests get while the database is away. */
@NullMarked
package paike.web.system;

import org.jspecify.annotations.NullMarked;
