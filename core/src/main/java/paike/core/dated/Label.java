package paike.core.dated;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import paike.core.model.Room;
import paike.core.model.Teacher;
import paike.core.model.Term;

/**
 * A teacher or a room as it was called when a timetable was published.
 *
 * @param key the teacher's key or the room's code
 */
public record Label(String key, String name) implements Serializable {

    /** The room of a subject that needs none. */
    public static final Label NONE = new Label("", "");

    public static Label of(Teacher teacher) {
        return new Label(teacher.key(), teacher.label());
    }

    public static Label of(Room room) {
        return new Label(room.code(), room.label());
    }

    static Label ofRoom(Term term, String code) {
        return term.room(code).map(Label::of).orElse(new Label(code, code));
    }

    public static List<String> keys(List<Label> labels) {
        return labels.stream().map(Label::key).toList();
    }

    public static String names(List<Label> labels) {
        return labels.stream().map(Label::name).collect(Collectors.joining(", "));
    }

    public boolean isNone() {
        return key.isEmpty();
    }
}
