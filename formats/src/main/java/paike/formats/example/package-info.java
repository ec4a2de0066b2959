/** The made-up term that comes with Paike. */
@NullMarked
package paike.formats.example;

import org.jspecify.annotations.NullMarked;
