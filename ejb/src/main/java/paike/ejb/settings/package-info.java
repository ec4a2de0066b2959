/** The settings of this installation. */
@NullMarked
package paike.ejb.settings;

import org.jspecify.annotations.NullMarked;
