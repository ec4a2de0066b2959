/** What waits for each person, across all terms. */
@NullMarked
package paike.ejb.home;

import org.jspecify.annotations.NullMarked;
