package paike.web.weekly;

import java.io.Serializable;
import java.util.List;
import paike.formats.weekly.Owner;
import paike.formats.weekly.Perspective;
import paike.web.faces.Address;
import paike.web.faces.Query;

/**
 * The addresses of the grids near the one that is shown. Each holds every choice, so it can be bookmarked.
 *
 * @param page the grid page's address without any choice
 * @param week 0 for all weeks
 */
public record GridLinks(Address page, Perspective by, String of, int week) implements Serializable {

    /** What the address that opened the page has chosen. */
    public static GridLinks fromQuery(Address page, int weekCount) {
        return new GridLinks(page, Query.perspective(), Query.optional("of").orElse(""), Query.week(weekCount));
    }

    public GridLinks withOwner(Perspective perspective, String key) {
        return new GridLinks(page, perspective, key, week);
    }

    public Address toWeek(int other) {
        return new GridLinks(page, by, of, 0).address().with("week", other);
    }

    public Address toOwner(Perspective perspective, String key) {
        return withOwner(perspective, key).address();
    }

    /** Those of a lesson's people or rooms that its grid does not name already. */
    public List<Owner> others(List<Owner> owners, Perspective kind) {
        return owners.stream()
                .filter(owner -> kind != by || !owner.key().equals(of))
                .toList();
    }

    private Address address() {
        Address address = page.with("by", by.id());
        if (!of.isEmpty()) {
            address = address.with("of", of);
        }
        return week == 0 ? address : address.with("week", week);
    }
}
