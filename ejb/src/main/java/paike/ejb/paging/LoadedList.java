package paike.ejb.paging;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;

/** Pages through rows that are already in memory, as {@link Listing} does through stored ones. */
public final class LoadedList {
    private LoadedList() {}

    /** Takes, for each column, the text that it is searched, filtered and sorted by. */
    public static <T> Page<T> page(Stream<T> rows, Paging paging, Map<String, Function<T, String>> columns) {
        if (paging.first() < 0 || paging.size() < 1 || paging.size() > Paging.MAX_SIZE) {
            throw Refusal.invalid("refusal.paging", Paging.MAX_SIZE);
        }
        List<T> found = rows.filter(
                        row -> columns.values().stream().anyMatch(text -> contains(text.apply(row), paging.search())))
                .collect(Collectors.toCollection(ArrayList::new));
        paging.filters().forEach((name, wanted) -> {
            Function<T, String> text = column(columns, name, "refusal.filterColumn");
            found.removeIf(row -> !contains(text.apply(row), wanted));
        });
        String sortBy = paging.sortBy();
        if (sortBy != null) {
            Comparator<T> order = Comparator.comparing(
                    column(columns, sortBy, "refusal.sortColumn"), Collator.getInstance(Locale.SIMPLIFIED_CHINESE));
            found.sort(paging.descending() ? order.reversed() : order);
        }
        return new Page<>(
                found.stream().skip(paging.first()).limit(paging.size()).toList(), found.size());
    }

    public static boolean contains(String text, String wanted) {
        return text.toLowerCase(Locale.ROOT).contains(wanted.strip().toLowerCase(Locale.ROOT));
    }

    private static <T> Function<T, String> column(
            Map<String, Function<T, String>> columns, String name, String refusal) {
        Function<T, String> text = columns.get(name);
        if (text == null) {
            throw Refusal.invalid(refusal, Text.quote(name), String.join(", ", new TreeSet<>(columns.keySet())));
        }
        return text;
    }
}
