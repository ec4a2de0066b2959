/** The migrations, and what all tables share. */
@NullMarked
package paike.db.schema;

import org.jspecify.annotations.NullMarked;
