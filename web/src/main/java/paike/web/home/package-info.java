/** The page on which a sign-in lands. */
@NullMarked
package paike.web.home;

import org.jspecify.annotations.NullMarked;
