package paike.ejb.database;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The few values last asked for, of rows that never change and are slow to read. */
public final class RecentValues<T> {

    private final int capacity;
    private final Map<Long, T> byId = new LinkedHashMap<>();

    public RecentValues(int capacity) {
        this.capacity = capacity;
    }

    /** Reads outside the lock, so that one slow row holds up no reader of another. */
    public T get(long id, Supplier<T> read) {
        T value = known(id).orElseGet(read);
        remember(id, value);
        return value;
    }

    private synchronized Optional<T> known(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    private synchronized void remember(long id, T value) {
        byId.remove(id);
        byId.put(id, value);
        if (byId.size() > capacity) {
            byId.remove(byId.keySet().iterator().next());
        }
    }
}
