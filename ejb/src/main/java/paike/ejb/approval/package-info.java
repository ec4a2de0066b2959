/** Waivers, submission and approval. */
@NullMarked
package paike.ejb.approval;

import org.jspecify.annotations.NullMarked;
