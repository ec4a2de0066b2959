package paike.ejb.paging;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import paike.db.refusal.Refusal;

/** Pages a list that is computed rather than stored. It keeps its own order, and is searched in one text for each row. */
public final class Slices {

    private Slices() {}

    public static <T> Page<T> page(List<T> all, Paging paging, Function<T, String> text) {
        if (paging.first() < 0 || paging.size() < 1 || paging.size() > Paging.MAX_SIZE) {
            throw Refusal.invalid("refusal.paging", Paging.MAX_SIZE);
        }
        if (paging.sortBy() != null || !paging.filters().isEmpty()) {
            throw Refusal.invalid("slice.fixed");
        }
        List<String> words = List.of(fold(paging.search()).strip().split("\\s+"));
        List<T> matching = paging.search().isBlank()
                ? all
                : all.stream()
                        .filter(row -> words.stream().allMatch(fold(text.apply(row))::contains))
                        .toList();
        return new Page<>(
                matching.stream().skip(paging.first()).limit(paging.size()).toList(), matching.size());
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
