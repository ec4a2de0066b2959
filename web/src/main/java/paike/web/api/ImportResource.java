package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonString;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import paike.ejb.access.Right;
import paike.ejb.exports.ExportService;
import paike.ejb.imports.ImportOptions;
import paike.ejb.imports.ImportResult;
import paike.ejb.imports.ImportService;
import paike.ejb.imports.ImportedDraft;
import paike.ejb.terms.TermService;
import paike.formats.column.Column;
import paike.formats.column.Heading;
import paike.formats.column.SheetKind;
import paike.formats.input.Fault;
import paike.formats.input.SheetPreview;
import paike.formats.input.TableChanges;
import paike.formats.input.Warning;
import paike.formats.sheet.InputFile;
import paike.web.api.http.Answer;
import paike.web.api.http.Body;
import paike.web.api.http.Language;
import paike.web.api.http.Needs;
import paike.web.api.http.Problem;
import paike.web.api.http.Query;
import paike.web.api.http.Upload;

/** Uploads into a term. */
@Path("v1")
@RequestScoped
public class ImportResource {

    @Inject
    private ImportService imports;

    @Inject
    private TermService terms;

    @Inject
    private ExportService exports;

    @Context
    private HttpServletRequest request;

    @Context
    private UriInfo address;

    @POST
    @Path("terms/{code}/imports")
    @Needs(Right.EDIT_DATA)
    public Response importFiles(@PathParam("code") String term) {
        Upload upload = Upload.read(request);
        ImportResult result = imports.importFiles(term, upload.files(), options(upload));
        return json(result).with("counts", TermResource.counts(terms.get(term))).ok();
    }

    @POST
    @Path("terms/{code}/imports/preview")
    @Needs(Right.EDIT_DATA)
    public Response preview(@PathParam("code") String term) {
        Upload upload = Upload.read(request);
        return json(imports.preview(term, upload.files(), options(upload))).ok();
    }

    /** The first of the files that has faults in its rows, with those cells marked. */
    @POST
    @Path("terms/{code}/imports/marked")
    @Needs(Right.EDIT_DATA)
    public Response marked(@PathParam("code") String term) {
        Upload upload = Upload.read(request);
        List<Fault> faults =
                imports.preview(term, upload.files(), options(upload)).faults();
        InputFile faulty = upload.files().stream()
                .filter(file -> faults.stream()
                        .anyMatch(fault -> fault.row() > 0 && fault.file().equals(file.name())))
                .findFirst()
                .orElse(upload.files().get(0));
        return Answer.file(exports.marked(faulty, faults, Language.of(request)));
    }

    private ImportOptions options(Upload upload) {
        Map<String, String> columns = new HashMap<>();
        Body.parse(upload.fields().getOrDefault("columns", ""))
                .forEach((header, column) ->
                        columns.put(header, column instanceof JsonString id ? id.getString() : column.toString()));
        return new ImportOptions(new Query(address).allowing("removeMissing").flag("removeMissing"), columns);
    }

    private Answer json(ImportResult result) {
        Locale locale = Language.of(request);
        ImportedDraft draft = result.draft();
        return new Answer()
                .with("changed", !result.changesNothing())
                .with("changes", result.changes(), ImportResource::changes)
                .with("faults", result.faults(), fault -> Problem.fault(fault, locale))
                .with("warnings", result.warnings(), warning -> warning(warning, locale))
                .with("sheets", result.sheets(), ImportResource::sheet)
                .with("draft", draft == null ? null : draft(draft, locale));
    }

    private static Answer changes(TableChanges changes) {
        return new Answer()
                .with("table", changes.kind().id())
                .with("added", changes.added())
                .with("changed", changes.changed())
                .with("removed", changes.removed())
                .with("unchanged", changes.unchanged());
    }

    private static Answer warning(Warning warning, Locale locale) {
        return new Answer()
                .with("message", warning.message().in(locale))
                .with("code", warning.message().key())
                .with("loud", warning.loud())
                .with("cases", warning.cases(), fault -> Problem.fault(fault, locale));
    }

    private static Answer sheet(SheetPreview sheet) {
        SheetKind kind = sheet.kind();
        return new Answer()
                .with("file", sheet.file())
                .with("sheet", sheet.sheet())
                .with("kind", kind == null ? null : kind.id())
                .with("headerRow", sheet.headerRow())
                .with("rows", sheet.rowCount())
                .with("headings", sheet.headings(), ImportResource::heading)
                .with("firstRows", sheet.firstRows(), ImportResource::row);
    }

    private static Answer heading(Heading heading) {
        Column column = heading.column();
        return new Answer()
                .with("number", heading.number())
                .with("text", heading.text())
                .with("column", column == null ? null : column.id())
                .with("how", heading.how().name().toLowerCase(Locale.ROOT));
    }

    private static Answer row(Map<Column, String> cells) {
        Answer row = new Answer();
        new TreeMap<>(cells).forEach((column, value) -> row.with(column.id(), value));
        return row;
    }

    private static Answer draft(ImportedDraft draft, Locale locale) {
        return new Answer()
                .with("id", draft.id())
                .with("rows", draft.rows())
                .with("rejected", draft.rejected(), fault -> Problem.fault(fault, locale))
                .with("periodsUnplaced", draft.periodsUnplaced());
    }
}
