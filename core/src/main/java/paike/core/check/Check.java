package paike.core.check;

import java.util.Locale;
import paike.core.text.Message;

/** The paper's four checks (§3.7), then those of the remaining hard rules. */
public enum Check {
    CLASS_CLASH,
    TEACHER_CLASH,
    CAPACITY,
    COMPLETENESS,
    ROOM_CLASH,
    ROOM_FIT,
    TIME,
    RULES;

    /** Its name in files and in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("check." + id());
    }

    /** Whether it is one of the paper's four. */
    public boolean isPapers() {
        return compareTo(COMPLETENESS) <= 0;
    }
}
