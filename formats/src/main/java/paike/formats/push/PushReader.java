package paike.formats.push;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paike.core.model.Term;
import paike.core.model.Wish;
import paike.core.text.BadValueException;
import paike.core.text.Message;
import paike.formats.column.SheetKind;
import paike.formats.edit.Removal;
import paike.formats.input.Reading;
import paike.formats.input.TableChanges;
import paike.formats.input.TermReader;

/**
 * Carries out a push. Subjects and wishes are deleted first and the other rows last, so that one push can delete a room and
 * move its subjects to another.
 */
final class PushReader {

    /** A push that lists a few rows means to keep the others. */
    private static final String OTHERS_KEPT = "doubt.kept";

    private static final int MOST_IN_USE = 100;

    private final Push push;
    private final Term stored;
    private final List<FieldFault> faults = new ArrayList<>();

    PushReader(Push push, Term stored) {
        this.push = push;
        this.stored = stored;
    }

    Pushed read() {
        faults.addAll(new PushChecks(push, stored).faults());
        Set<String> faulty = faults.stream()
                .map(fault -> fault.field().replaceFirst("\\..*", ""))
                .collect(Collectors.toSet());
        if (Push.KEYED.stream().map(Fields::of).anyMatch(faulty::contains) || faults.size() >= PushChecks.MOST_FAULTS) {
            return refused();
        }
        Term start = without(stored.withWishes(wishesKept()), SheetKind.TASKS);
        PushedSheets sheets = new PushedSheets(push, start, faulty::contains);
        boolean replacesWishes = push.removeMissing() && !push.wishes().isEmpty();
        TermReader reader = TermReader.into(replacesWishes ? start.withWishes(List.of()) : start);
        Reading reading = (push.removeMissing() ? reader.removingMissing() : reader).readRows(sheets.rows());
        reading.faults().stream().map(sheets::place).distinct().forEach(faults::add);
        if (!faults.isEmpty()) {
            return refused();
        }
        Term term = reading.term();
        for (SheetKind table : List.of(SheetKind.ROOMS, SheetKind.SMALL_CLASSES, SheetKind.TEACHERS)) {
            term = without(term, table);
        }
        return faults.isEmpty() ? accepted(withWishesInStoredOrder(term), reading, sheets) : refused();
    }

    private List<Wish> wishesKept() {
        Set<Wish> going = new HashSet<>(push.deletions().wishes());
        return stored.wishes().stream().filter(wish -> !going.contains(wish)).toList();
    }

    /** The same wishes in another order are no change. */
    private Term withWishesInStoredOrder(Term term) {
        boolean same = new HashSet<>(term.wishes()).equals(new HashSet<>(stored.wishes()));
        return same ? term.withWishes(stored.wishes()) : term;
    }

    private Term without(Term term, SheetKind table) {
        List<String> keys = push.deletions().keys(table);
        try {
            return keys.isEmpty() ? term : Removal.of(term, table, keys);
        } catch (BadValueException inUse) {
            String field = "delete." + Fields.of(table);
            List<FieldFault> each = IntStream.range(0, Math.min(keys.size(), MOST_IN_USE))
                    .mapToObj(i -> obstacle(term, table, keys.get(i))
                            .map(why -> new FieldFault(field + "[" + i + "]", keys.get(i), why)))
                    .flatMap(Optional::stream)
                    .toList();
            faults.addAll(each.isEmpty() ? List.of(new FieldFault(field, "", inUse.problem())) : each);
            return term;
        }
    }

    private static Optional<Message> obstacle(Term term, SheetKind table, String key) {
        try {
            Removal.of(term, table, List.of(key));
            return Optional.empty();
        } catch (BadValueException inUse) {
            return Optional.of(inUse.problem());
        }
    }

    private Pushed refused() {
        return new Pushed(stored, List.copyOf(faults), List.of(), List.of());
    }

    private Pushed accepted(Term term, Reading reading, PushedSheets sheets) {
        List<Pushed.Doubt> warnings = reading.warnings().stream()
                .filter(warning -> !warning.message().key().equals(OTHERS_KEPT))
                .map(warning -> new Pushed.Doubt(
                        warning.message(),
                        warning.loud(),
                        warning.cases().stream().map(sheets::place).toList()))
                .toList();
        List<TableChanges> changes = Stream.concat(Push.KEYED.stream(), Stream.of(SheetKind.WISHES, SheetKind.RULES))
                .map(table -> TableChanges.between(table, stored, term))
                .filter(table -> reading.has(table.kind()) || !table.isEmpty())
                .toList();
        return new Pushed(term, List.of(), warnings, changes);
    }
}
