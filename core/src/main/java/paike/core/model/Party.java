package paike.core.model;

import java.io.Serializable;

/**
 * Someone or something that has a timetable and may have wishes.
 *
 * @param key the teacher's key, the code of the small class, room or subject, or the department's name; empty for
 *     everyone
 */
public record Party(Kind kind, String key) implements Serializable {

    /** What a party is. */
    public enum Kind {
        TEACHER,
        SMALL_CLASS,
        ROOM,
        SUBJECT,
        DEPARTMENT,
        EVERYONE
    }
}
