/** The routes of a term's rooms, small classes, teachers, subjects and wishes. */
@NullMarked
package paike.web.api.masterdata;

import org.jspecify.annotations.NullMarked;
