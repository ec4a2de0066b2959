/** The routes of the departments' review. */
@NullMarked
package paike.web.api.review;

import org.jspecify.annotations.NullMarked;
