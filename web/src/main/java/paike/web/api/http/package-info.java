/** What all routes share: request bodies, the reader's language, and errors as RFC 9457 problems. */
@NullMarked
package paike.web.api.http;

import org.jspecify.annotations.NullMarked;
