/** Sign-in through the campus's own service, by CAS or OpenID Connect. */
@NullMarked
package paike.web.campus;

import org.jspecify.annotations.NullMarked;
