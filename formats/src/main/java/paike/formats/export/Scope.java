package paike.formats.export;

import java.io.Serializable;
import paike.formats.weekly.Perspective;

/**
 * Whose timetables an export holds.
 *
 * @param owner one small class, teacher or room, by its code or name; empty for all
 * @param department empty for all
 */
public record Scope(Perspective by, String owner, String department) implements Serializable {
    public static Scope all(Perspective by) {
        return new Scope(by, "", "");
    }

    public static Scope one(Perspective by, String owner) {
        return new Scope(by, owner, "");
    }

    /** The department's own classes or teachers, and those of no department that its subjects involve, as rooms are. */
    public static Scope department(Perspective by, String department) {
        return new Scope(by, "", department);
    }
}
