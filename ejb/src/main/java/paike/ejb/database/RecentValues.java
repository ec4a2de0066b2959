package paike.ejb.database;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The few values last asked for, of rows that never change and are slow to read. */
public final class RecentValues<T> {

    private final int capacity;
    private final Map<Long, Slot<T>> byId = new LinkedHashMap<>();

    public RecentValues(int capacity) {
        this.capacity = capacity;
    }

    /** Of all who ask for a row at once, one reads it and the others wait. Readers of other rows are not held up. */
    public T get(long id, Supplier<T> read) {
        return slotOf(id).get(read);
    }

    private synchronized Slot<T> slotOf(long id) {
        Slot<T> slot = Objects.requireNonNullElseGet(byId.remove(id), Slot::new);
        byId.put(id, slot);
        if (byId.size() > capacity) {
            byId.remove(byId.keySet().iterator().next());
        }
        return slot;
    }

    private static final class Slot<T> {

        private @Nullable T value;

        synchronized T get(Supplier<T> read) {
            if (value == null) {
                value = read.get();
            }
            return value;
        }
    }
}
