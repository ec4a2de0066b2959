package paike.core.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import paike.core.model.Placement;
import paike.core.model.Time;
import paike.core.model.Weeks;

/** Pairs the lessons of two timetables week by week, so that it does not matter how either cuts its weeks into rows. */
public final class Shifts {

    private static final Comparator<Placement> WEEK_ORDER = Comparator.<Placement>comparingInt(
                    row -> row.time().day())
            .thenComparingInt(row -> row.time().firstPeriod())
            .thenComparing(Placement::room);

    private final Map<Place, Weeks> left;
    private final Map<Place, Weeks> arrived;
    private final List<Shift> found = new ArrayList<>();

    private record Place(String subject, Time time, String room) {

        Placement in(Weeks weeks) {
            return new Placement(subject, weeks, time, room);
        }
    }

    private Shifts(List<Placement> before, List<Placement> after) {
        left = byPlace(before);
        arrived = byPlace(after);
    }

    /** The shifts between one subject's rows in two timetables. */
    public static List<Shift> between(List<Placement> before, List<Placement> after) {
        return before.equals(after) ? List.of() : new Shifts(before, after).find();
    }

    private static Map<Place, Weeks> byPlace(List<Placement> rows) {
        Map<Place, Weeks> weeks = new LinkedHashMap<>();
        rows.stream()
                .sorted(WEEK_ORDER)
                .forEachOrdered(row ->
                        weeks.merge(new Place(row.subject(), row.time(), row.room()), row.weeks(), Weeks::union));
        return weeks;
    }

    private List<Shift> find() {
        pair(Place::equals);
        found.clear();
        pair((from, to) -> from.time().equals(to.time()));
        pair((from, to) ->
                from.time().length() == to.time().length() && Objects.equals(left.get(from), arrived.get(to)));
        pair((from, to) -> from.time().length() == to.time().length());
        left.values().removeIf(Weeks::isEmpty);
        arrived.values().removeIf(Weeks::isEmpty);
        left.forEach((place, weeks) -> found.add(new Shift(place.in(weeks), null)));
        arrived.forEach((place, weeks) -> found.add(new Shift(null, place.in(weeks))));
        return found;
    }

    private void pair(BiPredicate<Place, Place> alike) {
        for (Map.Entry<Place, Weeks> from : left.entrySet()) {
            for (Map.Entry<Place, Weeks> to : arrived.entrySet()) {
                Weeks common = from.getValue().intersection(to.getValue());
                if (!common.isEmpty() && alike.test(from.getKey(), to.getKey())) {
                    found.add(new Shift(from.getKey().in(common), to.getKey().in(common)));
                    from.setValue(from.getValue().without(common));
                    to.setValue(to.getValue().without(common));
                }
            }
        }
    }
}
