package paike.formats.weekly;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Collectors;
import paike.core.text.SearchWords;

/**
 * A small class, teacher or room.
 *
 * @param key what identifies it in a link
 * @param detail what tells it from others of the same name
 */
public record Owner(String key, String name, String detail) implements Serializable {

    static Owner of(String key, String name, String... details) {
        String detail = Arrays.stream(details)
                .filter(each -> !each.isEmpty() && !each.equals(name))
                .distinct()
                .collect(Collectors.joining(" · "));
        return new Owner(key, name, detail);
    }

    /** Whether each word of a search occurs in the name or the detail, in any case and width. */
    boolean matches(String search) {
        return new SearchWords(search).occurIn(name + " " + detail);
    }
}
