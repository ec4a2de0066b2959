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
public record Edit(List<DraftRow> removed, List<DraftRow> added) implements Serializable {

    public Edit {
        removed = List.copyOf(removed);
        added = List.copyOf(added);
    }

    public static Edit between(List<DraftRow> before, List<DraftRow> after) {
        return new Edit(without(before, after), without(after, before));
    }

    private static List<DraftRow> without(List<DraftRow> rows, List<DraftRow> others) {
        // Counted, so that a row that is there twice is not lost before the checks have seen it.
        Map<DraftRow, Integer> spare = new HashMap<>();
        others.forEach(row -> spare.merge(row, 1, Integer::sum));
        List<DraftRow> rest = new ArrayList<>();
        for (DraftRow row : rows) {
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
                removed.stream().map(DraftRow::placement).toList(),
                added.stream().map(DraftRow::placement).toList());
    }

    /** The edit that undoes this one. */
    public Edit inverse() {
        return new Edit(added, removed);
    }

    /** The rows that it would remove and that are not there. It applies only if there are none. */
    public List<DraftRow> missingFrom(List<DraftRow> rows) {
        return without(removed, rows);
    }

    public List<DraftRow> applyTo(List<DraftRow> rows) {
        return Stream.concat(without(rows, removed).stream(), added.stream()).toList();
    }
}
