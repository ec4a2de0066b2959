/** Why meetings are unplaced, and how many must be, whatever the search does. */
@NullMarked
package paike.core.diagnosis;

import org.jspecify.annotations.NullMarked;
