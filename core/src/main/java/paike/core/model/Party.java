package paike.core.model;

import java.io.Serializable;

/**
 * Someone or something that has a timetable and may have wishes.
 *
 * @param key the teacher's key, the code of the small class, room or subject, or the department's name
 */
public record Party(Wish.Kind kind, String key) implements Serializable {}
