package paike.db.notices;

import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Where a notice leads: a page and its query, relative to the application's address. */
public record Link(String path) implements Serializable {

    /** A page by its name: {@code timetable} is timetable.xhtml. */
    public static Link to(String page) {
        return new Link(page + ".xhtml");
    }

    public Link with(String name, Object value) {
        String encoded = URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
        return new Link(path + (path.contains("?") ? '&' : '?') + name + '=' + encoded);
    }
}
