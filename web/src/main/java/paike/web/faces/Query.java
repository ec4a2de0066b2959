package paike.web.faces;

import jakarta.faces.context.FacesContext;
import java.util.Optional;

/** The query of the address that opened a page. A page bean reads it once, when it is made. */
public final class Query {

    private Query() {}

    public static Optional<String> optional(String name) {
        String value = FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .get(name);
        return Optional.ofNullable(value).filter(text -> !text.isEmpty());
    }

    public static String text(String name) {
        return optional(name).orElseThrow(PageFailure::missing);
    }

    public static long number(String name) {
        try {
            return Long.parseLong(text(name));
        } catch (NumberFormatException e) {
            throw PageFailure.missing();
        }
    }
}
