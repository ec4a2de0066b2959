/** What all pages share: addresses, notices, paged tables and failures. */
@NullMarked
package paike.web.faces;

import org.jspecify.annotations.NullMarked;
