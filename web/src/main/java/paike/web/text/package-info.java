/** The reader's language, and words, numbers and times in it. */
@NullMarked
package paike.web.text;

import org.jspecify.annotations.NullMarked;
