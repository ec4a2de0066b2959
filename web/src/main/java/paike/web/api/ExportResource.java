package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import paike.db.refusal.Refusal;
import paike.ejb.exports.ExportService;
import paike.ejb.timetables.TimetableService;
import paike.web.api.http.Answer;
import paike.web.api.http.Language;

/** A timetable's files, by its id or as the one that a term has in force. */
@Path("v1")
@RequestScoped
public class ExportResource {

    @Inject
    private ExportService exports;

    @Inject
    private TimetableService timetables;

    @Context
    private HttpServletRequest request;

    @GET
    @Path("timetables/{id}/{file: \\w+\\.\\w+}")
    public Response file(@PathParam("id") long id, @PathParam("file") String file) {
        Locale locale = Language.of(request);
        return Answer.file(
                switch (file) {
                    case "timetable.csv" -> exports.timetableCsv(id);
                    case "unplaced.csv" -> exports.unplacedCsv(id, locale);
                    case "report.json" -> exports.reportJson(id, locale);
                    default -> throw Refusal.notFound("api.noRoute", request.getRequestURI());
                });
    }

    @GET
    @Path("terms/{code}/published/{file}")
    public Response publishedFile(@PathParam("code") String term, @PathParam("file") String file) {
        return file(timetables.requirePublished(term), file);
    }
}
