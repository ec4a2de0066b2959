/** What people are told, in the application and by mail. */
@NullMarked
package paike.db.notices;

import org.jspecify.annotations.NullMarked;
