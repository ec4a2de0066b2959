/** What is published, revision by revision. */
@NullMarked
package paike.db.publication;

import org.jspecify.annotations.NullMarked;
