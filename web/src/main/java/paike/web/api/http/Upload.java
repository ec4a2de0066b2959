package paike.web.api.http;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.formats.sheet.InputFile;

/**
 * A multipart request: the files in it, and its other fields.
 *
 * @param fields each as text
 */
public record Upload(List<InputFile> files, Map<String, String> fields) {

    /** All parts together. The API's servlet in web.xml has the same limit, for requests that state no length. */
    private static final int MAX_BYTES = 100 * 1024 * 1024;

    private static final int MEGABYTE = 1024 * 1024;

    public static Upload read(HttpServletRequest request) {
        if (request.getContentLengthLong() > MAX_BYTES) {
            throw tooLarge();
        }
        String type = Objects.requireNonNullElse(request.getContentType(), "");
        if (!type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)) {
            throw Refusal.invalid("api.notMultipart");
        }
        try {
            return of(request.getParts());
        } catch (IllegalStateException overLimit) {
            throw tooLarge();
        } catch (IOException | ServletException malformed) {
            throw Refusal.invalid("api.notMultipart");
        }
    }

    private static Upload of(Collection<Part> parts) throws IOException {
        List<InputFile> files = new ArrayList<>();
        Map<String, String> fields = new HashMap<>();
        for (Part part : parts) {
            try (InputStream in = part.getInputStream()) {
                if ("file".equals(part.getName())) {
                    files.add(new InputFile(nameOf(part), in.readAllBytes()));
                } else {
                    fields.put(String.valueOf(part.getName()), new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return new Upload(files, fields);
    }

    private static String nameOf(Part part) {
        String name = Objects.requireNonNullElse(part.getSubmittedFileName(), "");
        return name.isBlank() ? "file" : Text.abbreviate(name, Text.NAME);
    }

    private static Refusal tooLarge() {
        return Refusal.tooLarge("api.bodyTooLarge", MAX_BYTES / MEGABYTE);
    }
}
