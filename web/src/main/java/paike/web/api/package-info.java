/** The REST resources. Each method reads its request, calls one service and writes the answer. */
@NullMarked
package paike.web.api;

import org.jspecify.annotations.NullMarked;
