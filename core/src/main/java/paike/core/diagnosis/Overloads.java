package paike.core.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import paike.core.model.Party;
import paike.core.model.Term;
import paike.core.text.Message;

/** Finds the teachers, small classes and subjects that have more meetings in a week than slots. */
final class Overloads {

    private Overloads() {}

    /** Leaves out the demands that are already counted, and adds its own to them. */
    static List<Shortage> shortages(Term term, List<Demand> densestFirst, OpenSlots open, Set<Demand> counted) {
        Map<Party, List<Demand>> byPerson = new LinkedHashMap<>();
        for (Demand demand : densestFirst) {
            for (Party person : demand.subject().people()) {
                byPerson.computeIfAbsent(person, key -> new ArrayList<>()).add(demand);
            }
        }
        List<Shortage> found = new ArrayList<>();
        byPerson.forEach((person, all) -> {
            int has = open.of(person.kind(), person.key());
            int asked = all.stream().mapToInt(Demand::slots).sum();
            if (asked > has) {
                List<Demand> own =
                        all.stream().filter(demand -> !counted.contains(demand)).toList();
                long lost = periodsBeyond(own, has);
                if (lost > 0) {
                    Message who = term.describe(person);
                    found.add(new Shortage(
                            Set.of(person), own, lost, Message.of("reason.overloaded", who, asked, open.week(), has)));
                    counted.addAll(own);
                }
            }
        });
        return found;
    }

    private static long periodsBeyond(List<Demand> densestFirst, int slots) {
        double lost = 0;
        int left = slots;
        for (Demand demand : densestFirst) {
            int given = Math.min(left, demand.slots());
            left -= given;
            lost += (demand.slots() - given) * demand.density();
        }
        return Shortage.roundUp(lost);
    }
}
