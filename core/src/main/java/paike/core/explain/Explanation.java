package paike.core.explain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Term;

/** A timetable's points under the {@code campus} objective, or some of them, by criterion, by person and by row. */
public final class Explanation implements Serializable {

    /** Less than this is what rounding leaves. */
    static final double NOTHING = 1e-7;

    private final List<Charge> charges;

    private Explanation(List<Charge> charges) {
        this.charges = charges;
    }

    /** The timetable must keep the hard rules. */
    public static Explanation of(Term term, List<Placement> valid) {
        return new Explanation(Charges.of(term, valid));
    }

    /** The points of one criterion. */
    public Explanation only(String criterion) {
        return new Explanation(charges.stream()
                .filter(charge -> charge.criterion().equals(criterion))
                .toList());
    }

    /** The points that one teacher or small class bears. */
    public Explanation only(Party person) {
        return new Explanation(charges.stream()
                .filter(charge -> person.equals(charge.bearer()))
                .toList());
    }

    public double total() {
        return charges.stream().mapToDouble(Charge::points).sum();
    }

    /** The criteria that have points, largest first. */
    public Map<String, Double> criteria() {
        Map<String, Double> largestFirst = new LinkedHashMap<>();
        charges.stream()
                .collect(Collectors.groupingBy(
                        Charge::criterion, TreeMap::new, Collectors.summingDouble(Charge::points)))
                .entrySet()
                .stream()
                .filter(entry -> Math.abs(entry.getValue()) >= NOTHING)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEachOrdered(entry -> largestFirst.put(entry.getKey(), entry.getValue()));
        return largestFirst;
    }

    /** The teachers, or the small classes, who bear points; the worst off first. */
    public List<Share<Party>> worstOff(Party.Kind kind) {
        return shares(
                charges.stream()
                        .filter(charge ->
                                charge.bearer() != null && charge.bearer().kind() == kind),
                charge -> Objects.requireNonNull(charge.bearer()));
    }

    /** The rows that cause points, the dearest first. One that fills a teacher's idle time may have fewer than none. */
    public List<Share<Placement>> meetings() {
        return shares(charges.stream(), Charge::row);
    }

    private static <T extends Serializable> List<Share<T>> shares(Stream<Charge> charges, Function<Charge, T> holder) {
        List<Share<T>> shares = new ArrayList<>();
        charges.collect(Collectors.groupingBy(holder, LinkedHashMap::new, Collectors.toList()))
                .forEach((of, own) -> {
                    Explanation part = new Explanation(own);
                    shares.add(new Share<>(of, part.total(), part.criteria()));
                });
        shares.removeIf(share -> share.criteria().isEmpty());
        shares.sort(Comparator.comparingDouble(share -> -share.points()));
        return shares;
    }
}
