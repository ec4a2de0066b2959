package paike.web.api.http;

import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.paging.Paging;

/** The parameters of a request's address. */
public final class Query {

    private static final int DEFAULT_LIMIT = 100;
    private static final Set<String> PAGING = Set.of("offset", "limit", "sort", "search");

    private final Map<String, String> values = new HashMap<>();

    public Query(UriInfo address) {
        try {
            address.getQueryParameters().forEach((name, given) -> values.put(name, given.get(0)));
        } catch (IllegalArgumentException badEscape) {
            throw Refusal.invalid("api.badRequest");
        }
    }

    /** Refuses any other parameter, so that a misspelt one is not taken for an absent one. */
    public Query allowing(String... known) {
        for (String name : values.keySet()) {
            if (!List.of(known).contains(name)) {
                throw Refusal.invalid("api.unknownField", Text.quote(name), String.join(", ", known));
            }
        }
        return this;
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Whether a switch is on. Its name alone turns it on. */
    public boolean flag(String name) {
        String value = text(name).orElse("false");
        if (!Set.of("", "true", "false").contains(value)) {
            throw Refusal.invalid("api.notFlag", name, Text.quote(value));
        }
        return !value.equals("false");
    }

    /** Reads {@code offset}, {@code limit}, {@code sort} and {@code search}. Any other parameter filters its column. */
    public Paging paging() {
        String sort = text("sort").orElse("");
        boolean descending = sort.startsWith("-");
        Map<String, String> filters = new HashMap<>(values);
        filters.keySet().removeAll(PAGING);
        return new Paging(
                integer("offset", 0),
                integer("limit", DEFAULT_LIMIT),
                sort.isEmpty() ? null : sort.substring(descending ? 1 : 0),
                descending,
                text("search").orElse(""),
                filters);
    }

    private int integer(String name, int fallback) {
        try {
            return text(name).map(Integer::parseInt).orElse(fallback);
        } catch (NumberFormatException e) {
            throw Refusal.invalid("api.notWhole", name, Text.quote(text(name).orElse("")));
        }
    }
}
