package paike.formats.edit;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import paike.core.model.Rule;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.Wish;
import paike.formats.column.Column;
import paike.formats.column.SheetKind;
import paike.formats.column.SheetRows;

/**
 * Spells a row of a term as the fields of a form. They are the cells of its sheet, but a subject is one row however many
 * parts it has: each of {@link #PART_COLUMNS} holds a line for each part, and teachers carry their staff numbers.
 */
public final class RowCells {
    public static final List<Column> PART_COLUMNS = List.of(Column.WEEKS, Column.HOURS, Column.BLOCK);

    private static final int KEY_LENGTH = 16;

    private final Term term;
    private final SheetRows rows;

    public RowCells(Term term, Locale locale) {
        this.term = term;
        this.rows = new SheetRows(locale);
    }

    /** The row with this key, if the table has it. */
    public Optional<Map<Column, String>> find(SheetKind kind, String key) {
        return switch (kind) {
            case TASKS -> term.subject(key).map(this::subject);
            case ROOMS -> term.room(key).map(rows::room);
            case SMALL_CLASSES -> term.smallClass(key).map(rows::smallClass);
            case TEACHERS -> term.teacher(key).map(rows::teacher);
            case RULES ->
                term.rules().stream()
                        .filter(rule -> key(rule).equals(key))
                        .findFirst()
                        .map(this::rule);
            default -> Optional.empty();
        };
    }

    List<Map<Column, String>> all(SheetKind kind) {
        return switch (kind) {
            case TASKS -> term.subjects().stream().map(this::subject).toList();
            case RULES -> term.rules().stream().map(this::rule).toList();
            default -> rows.of(kind, term).toList();
        };
    }

    /** A rule has no code, so it is known by what it says: once someone has changed it, its old key finds nothing. */
    public static String key(Rule rule) {
        String said = new SheetRows(Locale.ENGLISH).rule(rule).values().toString();
        return UUID.nameUUIDFromBytes(said.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, KEY_LENGTH);
    }

    /** 王颖(0012), or whichever of the two is known. */
    public static String label(Teacher teacher) {
        return teacher.staffNumber().isEmpty() || teacher.name().isEmpty()
                ? teacher.key()
                : teacher.name() + "(" + teacher.staffNumber() + ")";
    }

    private Map<Column, String> subject(Subject subject) {
        List<Map<Column, String>> parts = rows.subject(subject, List.of());
        Map<Column, String> cells = new EnumMap<>(parts.get(0));
        for (Column column : PART_COLUMNS) {
            cells.put(
                    column,
                    parts.stream().map(part -> part.getOrDefault(column, "")).collect(Collectors.joining("\n")));
        }
        cells.remove(Column.STAFF_NUMBERS);
        cells.put(Column.TEACHER_NAMES, labels(subject.teachers()));
        return cells;
    }

    private Map<Column, String> rule(Rule rule) {
        Map<Column, String> cells = rows.rule(rule);
        if (rule.whom() == Wish.Kind.TEACHER) {
            cells.put(Column.RULE_TARGETS, labels(rule.targets()));
        }
        return cells;
    }

    private String labels(List<String> teachers) {
        return teachers.stream()
                .map(key -> term.teacher(key).map(RowCells::label).orElse(key))
                .collect(Collectors.joining(";"));
    }
}
