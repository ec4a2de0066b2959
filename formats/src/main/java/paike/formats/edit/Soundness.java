package paike.formats.edit;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.core.model.Party;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Wish;
import paike.core.score.Objective;
import paike.core.text.BadValueException;
import paike.core.text.Message;
import paike.formats.input.References;
import paike.formats.value.Times;

/** Refuses a change that would leave a term at odds with itself. What was wrong before does not stop a change. */
public final class Soundness {
    private Soundness() {}

    /** Throws a {@link BadValueException} for the first thing that {@code after} newly has wrong. */
    public static void require(Term before, Term after) {
        Objective.CAMPUS.criteria(after);
        Set<Message> known = flaws(before).collect(Collectors.toSet());
        flaws(after).filter(flaw -> !known.contains(flaw)).findFirst().ifPresent(flaw -> {
            throw new BadValueException(flaw.key(), flaw.values().toArray());
        });
    }

    private static Stream<Message> flaws(Term term) {
        return Stream.of(timesOffTheGrid(term), unknownRooms(term), unknownTargets(term))
                .flatMap(Function.identity());
    }

    private static Stream<Message> timesOffTheGrid(Term term) {

        return term.subjects().stream()
                .filter(Subject::scheduled)
                .flatMap(subject -> subject.fixedTimes().stream()
                        .filter(time -> !Times.isOnGrid(time, term.grid()))
                        .map(time -> Message.of("edit.offGrid", subject.describe(), time.describe())));
    }

    /** Tasks may come before rooms. */
    private static Stream<Message> unknownRooms(Term term) {
        List<Room> rooms = term.rooms();
        RoomCatalog catalog = new RoomCatalog(rooms);
        return term.subjects().stream()
                .filter(subject -> !rooms.isEmpty()
                        && subject.periods() > 0
                        && subject.roomNeed().needsRoom())
                .filter(subject -> !subject.roomNeed().room().isEmpty()
                        && catalog.named(subject.roomNeed().room()).isEmpty())
                .map(subject -> Message.of(
                        "edit.unknownRoom", subject.code(), subject.roomNeed().room()));
    }

    private static Stream<Message> unknownTargets(Term term) {
        Stream<Party> ruled =
                term.rules().stream().flatMap(rule -> rule.targets().stream().map(key -> new Party(rule.whom(), key)));
        return Stream.concat(term.wishes().stream().map(Wish::party), ruled)
                .filter(party -> !References.exists(term, party))
                .map(party -> Message.of("edit.unknownTarget", term.describe(party)));
    }
}
