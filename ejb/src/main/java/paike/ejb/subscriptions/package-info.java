/** Calendars at secret addresses, which follow every revision. */
@NullMarked
package paike.ejb.subscriptions;

import org.jspecify.annotations.NullMarked;
