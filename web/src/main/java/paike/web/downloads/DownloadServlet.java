package paike.web.downloads;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import paike.db.refusal.Refusal;
import paike.ejb.exports.Download;
import paike.ejb.exports.ExportService;
import paike.web.faces.Failure;
import paike.web.faces.PageFailure;

/** Serves the files that pages link to, by plain addresses such as {@code /download/timetable.csv?id=7}. */
@WebServlet("/download/*")
public class DownloadServlet extends HttpServlet {

    @Inject
    private ExportService exports;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            Attachment.send(fileFor(request), response);
        } catch (Refusal | PageFailure e) {
            response.sendError(Failure.of(e).status());
        }
    }

    private Download fileFor(HttpServletRequest request) {
        Locale locale = request.getLocale();
        return switch (Objects.requireNonNullElse(request.getPathInfo(), "")) {
            case "/timetable.csv" -> exports.timetableCsv(id(request));
            case "/unplaced.csv" -> exports.unplacedCsv(id(request), locale);
            case "/report.json" -> exports.reportJson(id(request), locale);
            default -> throw PageFailure.missing();
        };
    }

    private static long id(HttpServletRequest request) {
        try {
            return Long.parseLong(request.getParameter("id"));
        } catch (NumberFormatException e) {
            throw PageFailure.missing();
        }
    }
}
