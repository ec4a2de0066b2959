package paike.web.api.editing;

import org.jspecify.annotations.Nullable;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;

/** Lets a program say what it has seen, so that it does not overwrite a change that it knows nothing of. */
final class Versions {
    static final String ABOUT = "As last read. If it is given and someone has made a change since, the answer is 409";

    private static final int LENGTH = 16;

    private Versions() {}

    static String of(Object content) {
        return Text.digest(content.toString()).substring(0, LENGTH);
    }

    static void require(@Nullable String given, String current) {
        if (given != null && !given.equals(current)) {
            throw Refusal.conflict("term.otherVersion");
        }
    }
}
