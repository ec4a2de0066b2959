package paike.core.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import paike.core.model.Meeting;
import paike.core.model.Party;
import paike.core.model.RoomCatalog;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.text.Message;

/**
 * What no timetable of a term can place: meetings without any room or time, and, week by week, what pools of rooms,
 * teachers and small classes are asked for beyond their slots. In each week a meeting counts towards one shortage at
 * most, so the total is a lower bound on the unplaced periods.
 */
public final class Shortages {

    private final Map<String, Shortage> worstBySubject = new HashMap<>();
    private final Map<Set<Party>, Shortage> worstWeeks = new HashMap<>();
    private long periods;

    private Shortages() {}

    public static Shortages of(Term term) {
        Shortages found = new Shortages();
        RoomCatalog catalog = new RoomCatalog(term.rooms());
        List<Demand> demands = new ArrayList<>();
        Weeks weeks = Weeks.NONE;
        for (Meeting meeting : term.meetings()) {
            Demand demand = Demand.of(term, catalog, meeting);
            if (demand.isHopeless()) {
                found.periods += meeting.periods();
            } else {
                demands.add(demand);
                weeks = weeks.union(meeting.weeks());
            }
        }
        demands.sort((one, other) -> Double.compare(other.density(), one.density()));
        weeks.stream().forEach(week -> found.addWeek(term, demands, week));
        return found;
    }

    private void addWeek(Term term, List<Demand> densestFirst, int week) {
        List<Demand> ofWeek = densestFirst.stream()
                .filter(demand -> demand.meeting().weeks().contains(week))
                .toList();
        OpenSlots open = new OpenSlots(term, week);
        Set<Demand> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Shortage> shortages = new ArrayList<>(RoomPools.shortages(ofWeek, open));
        shortages.forEach(shortage -> counted.addAll(shortage.demands()));
        shortages.addAll(Overloads.shortages(term, ofWeek, open, counted));
        for (Shortage shortage : shortages) {
            periods += shortage.periods();
            worstWeeks.merge(shortage.of(), shortage, Shortages::worse);
            shortage.demands()
                    .forEach(demand -> worstBySubject.merge(demand.subject().code(), shortage, Shortages::worse));
        }
    }

    private static Shortage worse(Shortage earlier, Shortage later) {
        return later.periods() > earlier.periods() ? later : earlier;
    }

    /** The periods that every timetable leaves unplaced. */
    public long periods() {
        return periods;
    }

    /** The worst shortage in which a subject has a part, told by its worst week so that it reads alike for all. */
    Optional<Message> reasonFor(String subject) {
        return Optional.ofNullable(worstBySubject.get(subject))
                .map(shortage -> worstWeeks.get(shortage.of()))
                .map(Shortage::reason);
    }
}
