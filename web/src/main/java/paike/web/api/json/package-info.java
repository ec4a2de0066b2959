/** Records to and from JSON. */
@NullMarked
package paike.web.api.json;

import org.jspecify.annotations.NullMarked;
