/** Authentication: bearer tokens for the API, and a session for the pages. */
@NullMarked
package paike.web.signin;

import org.jspecify.annotations.NullMarked;
