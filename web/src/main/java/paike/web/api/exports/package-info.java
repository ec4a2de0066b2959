/** The routes of files to download. */
@NullMarked
package paike.web.api.exports;

import org.jspecify.annotations.NullMarked;
