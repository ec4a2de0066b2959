package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.exports.Download;
import paike.ejb.exports.ExportService;
import paike.ejb.timetables.TimetableService;
import paike.formats.column.SheetKind;
import paike.formats.export.ExportFormat;
import paike.formats.export.Scope;
import paike.formats.export.TimetableExport;
import paike.formats.weekly.Perspective;
import paike.web.api.http.Answer;
import paike.web.api.http.Language;
import paike.web.api.http.Query;

/** Files to download: a timetable's, a term's data, and templates. */
@Path("v1")
@RequestScoped
public class ExportResource {

    @Inject
    private ExportService exports;

    @Inject
    private TimetableService timetables;

    @Context
    private HttpServletRequest request;

    @Context
    private UriInfo address;

    @GET
    @Path("timetables/{id}/{file: \\w+\\.\\w+}")
    public Response file(@PathParam("id") long id, @PathParam("file") String file) {
        Locale locale = Language.of(request);
        return Answer.file(
                switch (file) {
                    case "timetable.csv" -> exports.timetableCsv(id);
                    case "unplaced.csv" -> exports.unplacedCsv(id, locale);
                    case "report.json" -> exports.reportJson(id, locale);
                    case "timetable.xlsx" -> export(id, ExportFormat.XLSX);
                    case "timetable.pdf" -> export(id, ExportFormat.PDF);
                    case "timetable.ics" -> export(id, ExportFormat.ICS);
                    default -> throw Refusal.notFound("api.noRoute", request.getRequestURI());
                });
    }

    @GET
    @Path("terms/{code}/published/{file}")
    public Response publishedFile(@PathParam("code") String term, @PathParam("file") String file) {
        return file(timetables.requirePublished(term), file);
    }

    @GET
    @Path("terms/{code}/term.xlsx")
    public Response termWorkbook(@PathParam("code") String term) {
        return Answer.file(exports.termWorkbook(term, Language.of(request)));
    }

    @GET
    @Path("templates/{kind}.xlsx")
    public Response template(@PathParam("kind") String id) {
        Map<String, SheetKind> kinds = new LinkedHashMap<>();
        Stream.of(SheetKind.values()).forEach(each -> kinds.put(each.id(), each));
        SheetKind kind = kinds.get(id);
        if (kind == null) {
            throw Refusal.notFound("api.noTemplate", Text.quote(id), String.join(", ", kinds.keySet()));
        }
        return Answer.file(exports.template(kind, Language.of(request)));
    }

    private Download export(long id, ExportFormat format) {
        Query query = new Query(address).allowing("by", "owner", "department", "form");
        String by = query.text("by").orElse(Perspective.CLASS.id());
        Scope scope = new Scope(
                Perspective.byId(by).orElseThrow(() -> Refusal.invalid("api.perspective", Text.quote(by))),
                query.text("owner").orElse(""),
                query.text("department").orElse(""));
        TimetableExport.Form form =
                query.text("form").map(TimetableExport.Form::byId).orElse(TimetableExport.Form.GRID);
        return exports.export(id, format, scope, form, Language.of(request));
    }
}
