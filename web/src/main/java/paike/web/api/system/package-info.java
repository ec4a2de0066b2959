/** The routes for the system's health and backups. */
@NullMarked
package paike.web.api.system;

import org.jspecify.annotations.NullMarked;
