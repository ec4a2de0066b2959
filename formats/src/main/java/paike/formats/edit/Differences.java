package paike.formats.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.text.Message;
import paike.formats.column.Column;
import paike.formats.column.SheetKind;
import paike.formats.value.Texts;

/** Lists what differs between two states of a term, in the words of its sheets. */
public final class Differences {
    private static final int LONGEST_VALUE = 400;

    /** A row in both languages, since what is listed is stored and may be read in either. */
    private record Spelled(Map<Column, String> english, Map<Column, String> chinese) {
        Message text(List<Column> columns) {
            String inEnglish = joined(english, columns);
            return inEnglish.isEmpty()
                    ? Message.of("edit.empty")
                    : Message.of(
                            "edit.words",
                            Texts.shortened(inEnglish, LONGEST_VALUE),
                            Texts.shortened(joined(chinese, columns), LONGEST_VALUE));
        }
    }

    private Differences() {}

    /** Table by table. Only the tables that are read from the stream are compared. */
    public static Stream<Difference> between(Term before, Term after) {
        return Stream.of(SheetKind.values()).flatMap(kind -> in(kind, before, after).stream());
    }

    public static List<Difference> in(SheetKind kind, Term before, Term after) {

        Map<String, Spelled> old = rows(kind, before, after);
        Map<String, Spelled> now = rows(kind, after, before);
        List<Difference> found = new ArrayList<>();
        old.forEach((key, was) -> {
            Spelled is = now.get(key);
            if (is == null) {
                found.add(new Difference(kind.title(), was.text(kind.columns()), null));
            } else if (!is.equals(was)) {
                found.addAll(inRow(kind, was, is));
            }
        });
        now.forEach((key, is) -> {
            if (!old.containsKey(key)) {
                found.add(new Difference(kind.title(), null, is.text(kind.columns())));
            }
        });
        return found;
    }

    private static List<Difference> inRow(SheetKind kind, Spelled was, Spelled is) {
        Message row = is.text(kind == SheetKind.TASKS ? List.of(Column.COURSE, Column.SUBJECT) : naming(kind));
        return kind.columns().stream()
                .filter(column ->
                        !Objects.equals(was.english().get(column), is.english().get(column)))
                .map(column -> new Difference(
                        kind == SheetKind.SETTINGS ? row : Message.of("edit.cell", kind.title(), row, column.title()),
                        was.text(List.of(column)),
                        is.text(List.of(column))))
                .toList();
    }

    private static List<Column> naming(SheetKind kind) {
        return switch (kind) {
            case TASKS, ROOMS, SMALL_CLASSES, SETTINGS, CALENDAR ->
                kind.columns().subList(0, 1);
            case TEACHERS, BELL_TIMES -> kind.columns().subList(0, 2);
            case WISHES, RULES, TIMETABLE -> kind.columns();
        };
    }

    private static Map<String, Spelled> rows(SheetKind kind, Term term, Term other) {
        List<Map<Column, String>> english = new RowCells(term, Locale.ENGLISH).beyond(other, kind);
        List<Map<Column, String>> chinese = new RowCells(term, Locale.CHINESE).beyond(other, kind);
        List<Column> naming = naming(kind);
        Map<String, Spelled> rows = new LinkedHashMap<>();
        for (int i = 0; i < english.size(); i++) {
            String key = kind == SheetKind.TEACHERS ? teacherKey(english.get(i)) : joined(english.get(i), naming);
            rows.put(key, new Spelled(english.get(i), chinese.get(i)));
        }
        return rows;
    }

    private static String teacherKey(Map<Column, String> row) {
        return new Teacher(row.getOrDefault(Column.STAFF_NUMBER, ""), row.getOrDefault(Column.TEACHER_NAME, ""), "", "")
                .key();
    }

    private static String joined(Map<Column, String> row, List<Column> columns) {
        return columns.stream()
                .map(column -> row.getOrDefault(column, "").replace("\n", " / "))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
