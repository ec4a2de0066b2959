package paike.ejb.paging;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/**
 * Some rows of a list.
 *
 * @param total the rows that match, on all pages */
public record Page<T>(List<T> rows, long total) implements Serializable {

    public Page {
        rows = List.copyOf(rows);
    }

    public <R> Page<R> map(Function<T, R> view) {
        return new Page<>(rows.stream().map(view).toList(), total);
    }
}
