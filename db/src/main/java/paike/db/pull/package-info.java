/** Each pull of a term's data from the ERP, with what it fetched. */
@NullMarked
package paike.db.pull;

import org.jspecify.annotations.NullMarked;
