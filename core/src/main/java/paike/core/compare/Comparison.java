package paike.core.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Term;

/** What moved between two timetables, each with the data that it was made from. A lesson is a meeting in one week. */
public final class Comparison {

    private final Term earlier;
    private final Term later;
    private final Map<String, List<Placement>> before;
    private final Map<String, List<Placement>> after;
    private final Map<String, List<Shift>> bySubject;

    private Comparison(Term earlier, List<Placement> before, Term later, List<Placement> after) {
        this.earlier = earlier;
        this.later = later;
        this.before = bySubject(before);
        this.after = bySubject(after);
        bySubject = pair(this.before, this.after);
    }

    private static Map<String, List<Shift>> pair(
            Map<String, List<Placement>> before, Map<String, List<Placement>> after) {
        Map<String, List<Shift>> shifts = new LinkedHashMap<>();
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .forEachOrdered(code -> shifts.put(code, Shifts.between(rows(before, code), rows(after, code))));
        return shifts;
    }

    /** The shifts between some rows and others, subject by subject. */
    public static List<Shift> between(List<Placement> before, List<Placement> after) {
        return pair(bySubject(before), bySubject(after)).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    public static Comparison of(Term earlier, List<Placement> before, Term later, List<Placement> after) {
        return new Comparison(earlier, before, later, after);
    }

    private static Map<String, List<Placement>> bySubject(List<Placement> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(Placement::subject, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Placement> rows(Map<String, List<Placement>> timetable, String subject) {
        return timetable.getOrDefault(subject, List.of());
    }

    /** Subject by subject. */
    public List<Shift> shifts() {
        return bySubject.values().stream().flatMap(List::stream).toList();
    }

    /** How many lessons differ in this way. */
    public long lessons(Shift.Kind kind) {
        return shifts().stream()
                .filter(shift -> shift.kind() == kind)
                .mapToLong(Shift::lessons)
                .sum();
    }

    /**
     * The shifts in the timetable of each teacher, small class, room or department that has any, by their key. One who
     * took a subject over has all its meetings added, and one who gave it up has them removed, even if none moved.
     */
    public Map<String, List<Shift>> shiftsFor(Party.Kind kind) {
        Map<String, List<Shift>> byKey = new LinkedHashMap<>();
        BiConsumer<String, List<Shift>> note = (key, shifts) -> {
            if (!shifts.isEmpty()) {
                byKey.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(shifts);
            }
        };
        bySubject.forEach((subject, shifts) -> {
            if (kind == Party.Kind.ROOM) {
                shifts.forEach(shift -> roomsOf(shift).forEach(room -> note.accept(room, List.of(shift))));
                return;
            }
            List<String> had = keysOf(earlier, subject, kind);
            List<String> have = keysOf(later, subject, kind);
            for (String key : had) {
                note.accept(key, have.contains(key) ? shifts : Shifts.between(rows(before, subject), List.of()));
            }
            have.stream()
                    .filter(key -> !had.contains(key))
                    .forEach(key -> note.accept(key, Shifts.between(List.of(), rows(after, subject))));
        });
        return byKey;
    }

    private static Stream<String> roomsOf(Shift shift) {
        return Stream.concat(Stream.ofNullable(shift.before()), Stream.ofNullable(shift.after()))
                .filter(Placement::hasRoom)
                .map(Placement::room)
                .distinct();
    }

    private static List<String> keysOf(Term term, String code, Party.Kind kind) {
        return term.subject(code)
                .map(subject -> switch (kind) {
                    case TEACHER -> subject.teachers();
                    case SMALL_CLASS -> subject.smallClasses();
                    case DEPARTMENT -> List.of(subject.department());
                    case SUBJECT -> List.of(code);
                    case ROOM, EVERYONE -> List.of("");
                })
                .orElse(List.of());
    }
}
