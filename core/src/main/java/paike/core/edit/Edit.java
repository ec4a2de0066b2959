package paike.core.edit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import paike.core.compare.Comparison;
import paike.core.compare.Shift;

/** What one step does to a draft's rows. */
public record Edit(List<Entry> removed, List<Entry> added) implements Serializable {

    public Edit {
        removed = List.copyOf(removed);
        added = List.copyOf(added);
    }

    public static Edit between(List<Entry> before, List<Entry> after) {
        return new Edit(without(before, after), without(after, before));
    }

    private static List<Entry> without(List<Entry> rows, List<Entry> others) {
        // Counted, so that a row that is there twice is not lost before the checks have seen it.
        Map<Entry, Integer> spare = new HashMap<>();
        others.forEach(row -> spare.merge(row, 1, Integer::sum));
        List<Entry> rest = new ArrayList<>();
        for (Entry row : rows) {
            if (spare.merge(row, -1, Integer::sum) < 0) {
                rest.add(row);
            }
        }
        return rest;
    }

    public boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }

    /** What moves. A pin moves nothing. */
    public List<Shift> shifts() {
        return Comparison.between(
                removed.stream().map(Entry::placement).toList(),
                added.stream().map(Entry::placement).toList());
    }

    /** The edit that undoes this one. */
    public Edit inverse() {
        return new Edit(added, removed);
    }

    /** The rows that it would remove and that are not there. It applies only if there are none. */
    public List<Entry> missingFrom(List<Entry> rows) {
        return without(removed, rows);
    }

    public List<Entry> applyTo(List<Entry> rows) {
        return Stream.concat(without(rows, removed).stream(), added.stream()).toList();
    }
}
