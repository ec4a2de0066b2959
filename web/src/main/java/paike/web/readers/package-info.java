/** The page for teachers and students: a published week, made for a phone. */
@NullMarked
package paike.web.readers;

import org.jspecify.annotations.NullMarked;
