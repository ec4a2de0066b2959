package paike.ejb.terms;

import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import paike.db.term.CodedRow;

/** The rows of one table of one term, by code and in the order in which they were stored. */
final class StoredTable<R extends CodedRow> {

    private final EntityManager entities;
    private final Map<String, R> rows = new LinkedHashMap<>();

    StoredTable(EntityManager entities, List<R> loaded) {
        this.entities = entities;
        loaded.forEach(row -> rows.put(row.code(), row));
    }

    Collection<R> rows() {
        return rows.values();
    }

    R get(String code) {
        return Objects.requireNonNull(rows.get(code), code);
    }

    List<R> get(List<String> codes) {
        return codes.stream().map(this::get).toList();
    }

    /** Fills the row with this code, making it first if there is none. */
    void put(String code, Function<String, R> make, Consumer<R> fill) {
        R row = rows.get(code);
        if (row == null) {
            row = make.apply(code);
            fill.accept(row);
            rows.put(code, row);
            entities.persist(row);
        } else {
            fill.accept(row);
        }
    }

    void keepOnly(Predicate<String> wanted) {
        for (R row : List.copyOf(rows.values())) {
            if (!wanted.test(row.code())) {
                rows.remove(row.code());
                entities.remove(row);
            }
        }
    }
}
