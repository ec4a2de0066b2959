package paike.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Subject;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;

/** Times that people and rooms have given to something outside the weekly timetable. No meeting may move there. */
final class Reservations {

    private final Grid grid;
    private final Map<Party, List<Wish>> byParty;

    Reservations(Grid grid, List<Wish> reserved) {
        this.grid = grid;
        byParty = reserved.stream().collect(Collectors.groupingBy(Wish::party));
    }

    boolean isEmpty() {
        return byParty.isEmpty();
    }

    /** One of the subject's people who is not to be had then. */
    Optional<Party> ofPeople(Subject subject, Weeks weeks, Time time) {
        return subject.people().stream()
                .filter(party -> holds(party, weeks, time))
                .findFirst();
    }

    boolean holds(Party party, Weeks weeks, Time time) {
        return byParty.getOrDefault(party, List.of()).stream().anyMatch(wish -> wish.covers(weeks, time, grid));
    }
}
