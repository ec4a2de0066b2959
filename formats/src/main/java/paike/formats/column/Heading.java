package paike.formats.column;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;

/**
 * One header of a sheet, and how it was read.
 *
 * @param number its column, from 1
 * @param column null if it is not read
 * @param sample the first value below it
 */
public record Heading(int number, String text, @Nullable Column column, How how, String sample)
        implements Serializable {
    /** Why a header was taken for its column. */
    public enum How {
        SPELLING,
        KEY_WORDS,
        CHOSEN,
        IGNORED;

        public Message title() {
            return Message.of("column.how." + name().toLowerCase(Locale.ROOT));
        }
    }

    Heading as(@Nullable Column other, How why) {
        return new Heading(number, text, other, why, sample);
    }
}
