package paike.formats.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import paike.core.model.Party;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.text.BadValueException;
import paike.formats.column.SheetKind;
import paike.formats.input.References;
import paike.formats.value.Texts;

/** Takes rows out of a term, with their wishes and their part in rules. */
public final class Removal {
    private static final int NAMED = 5;

    private Removal() {}

    /**
     * A key that the table lacks is passed over. Rules are named by their {@linkplain RowCells#key(Rule) keys}.
     *
     * @throws BadValueException if a subject that stays needs one of the rows
     */
    public static Term of(Term term, SheetKind kind, Collection<String> keys) {
        Set<String> going = Set.copyOf(keys);
        Term next = switch (kind) {
            case TASKS -> term.withSubjects(without(term.subjects(), Subject::code, going));
            case ROOMS -> withoutRooms(term, going);
            case SMALL_CLASSES -> {
                requireUnused(term, Party.Kind.SMALL_CLASS, Subject::smallClasses, going);
                yield term.withSmallClasses(without(term.smallClasses(), SmallClass::code, going));
            }
            case TEACHERS -> {
                requireUnused(term, Party.Kind.TEACHER, Subject::teachers, going);
                yield term.withTeachers(without(term.teachers(), Teacher::key, going));
            }
            case RULES -> term.withRules(without(term.rules(), RowCells::key, going));
            default -> throw new IllegalArgumentException("The rows of " + kind + " have no keys");
        };
        return References.pruned(next);
    }

    /** A name that another room also has is still good. */
    private static Term withoutRooms(Term term, Set<String> going) {
        RoomCatalog catalog = new RoomCatalog(term.rooms());
        requireUnused(
                term,
                Party.Kind.ROOM,
                subject -> {
                    List<String> named = catalog.named(subject.roomNeed().room()).stream()
                            .map(Room::code)
                            .toList();
                    return going.containsAll(named) ? named : List.of();
                },
                going);
        return term.withRooms(without(term.rooms(), Room::code, going));
    }

    private static void requireUnused(
            Term term, Party.Kind kind, Function<Subject, List<String>> used, Set<String> going) {
        Optional<String> needed = term.subjects().stream()
                .flatMap(subject -> used.apply(subject).stream())
                .filter(going::contains)
                .findFirst();
        if (needed.isPresent()) {
            List<String> users = term.subjects().stream()
                    .filter(subject -> used.apply(subject).contains(needed.get()))
                    .map(subject -> subject.course() + " " + subject.code())
                    .toList();
            throw new BadValueException(
                    "edit.inUse", term.describe(new Party(kind, needed.get())), users.size(), Texts.some(users, NAMED));
        }
    }

    private static <T> List<T> without(List<T> rows, Function<T, String> key, Set<String> going) {
        return rows.stream().filter(row -> !going.contains(key.apply(row))).toList();
    }
}
