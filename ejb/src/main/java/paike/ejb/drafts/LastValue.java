package paike.ejb.drafts;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers one slow answer, for as long as the same question is asked. */
final class LastValue<K, V> {

    private final Function<K, V> compute;
    private volatile Map.@Nullable Entry<K, V> last;

    LastValue(Function<K, V> compute) {
        this.compute = compute;
    }

    V of(K question) {
        Map.Entry<K, V> known = last;
        if (known == null || !known.getKey().equals(question)) {
            known = Map.entry(question, compute.apply(question));
            last = known;
        }
        return known.getValue();
    }
}
