package paike.formats.input;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import paike.core.model.Room;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.formats.column.Column;
import paike.formats.column.SheetKind;
import paike.formats.column.SheetRows;

/** What an import does to one table. Rows are named by their codes, or described where they have none. */
public record TableChanges(
        SheetKind kind, List<String> added, List<String> changed, List<String> removed, int unchanged)
        implements Serializable {

    public boolean isEmpty() {
        return added.isEmpty() && changed.isEmpty() && removed.isEmpty();
    }

    public static TableChanges between(SheetKind kind, Term before, Term after) {
        Map<String, ?> old = rows(kind, before);
        Map<String, ?> now = rows(kind, after);
        List<String> added =
                now.keySet().stream().filter(code -> !old.containsKey(code)).toList();
        List<String> changed = now.keySet().stream()
                .filter(code -> old.containsKey(code) && !Objects.equals(old.get(code), now.get(code)))
                .toList();
        List<String> removed =
                old.keySet().stream().filter(code -> !now.containsKey(code)).toList();
        return new TableChanges(kind, added, changed, removed, now.size() - added.size() - changed.size());
    }

    private static Map<String, ?> rows(SheetKind kind, Term term) {
        return switch (kind) {
            case TASKS -> byCode(term.subjects(), Subject::code);
            case ROOMS -> byCode(term.rooms(), Room::code);
            case SMALL_CLASSES -> byCode(term.smallClasses(), SmallClass::code);
            case TEACHERS -> byCode(term.teachers(), Teacher::key);
            case WISHES, RULES, TIMETABLE -> described(kind, term, kind.columns());
            case SETTINGS -> described(kind, term, List.of(Column.SETTING));
            case BELL_TIMES -> described(kind, term, List.of(Column.BELL_FROM, Column.BELL_PERIOD));
            case CALENDAR -> described(kind, term, List.of(Column.DATE));
        };
    }

    private static Map<String, ?> described(SheetKind kind, Term term, List<Column> naming) {
        return byCode(
                new SheetRows(Locale.CHINESE).of(kind, term).toList(),
                row -> naming.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    private static <T> Map<String, T> byCode(List<T> rows, Function<T, String> code) {
        Map<String, T> found = new LinkedHashMap<>();
        rows.forEach(row -> found.put(code.apply(row), row));
        return found;
    }
}
