package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import paike.db.refusal.Refusal;
import paike.db.timetable.Step;
import paike.ejb.access.Right;
import paike.ejb.approval.ApprovalService;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.ejb.timetables.TimetableView;
import paike.ejb.timetables.WaiverView;
import paike.formats.output.ReportJson;
import paike.web.api.http.Answer;
import paike.web.api.http.Body;
import paike.web.api.http.Language;
import paike.web.api.http.Needs;
import paike.web.api.http.Query;

/** Timetables, and the steps of their approval. Each step answers with the timetable as it then stands. */
@Path("v1")
@RequestScoped
public class TimetableResource {

    @Inject
    private TimetableService timetables;

    @Inject
    private ApprovalService approval;

    @Context
    private HttpServletRequest request;

    @GET
    @Path("terms/{code}/timetables")
    public Response list(@PathParam("code") String term, @Context UriInfo address) {
        return Answer.page(timetables.list(term, new Query(address).paging()), TimetableResource::summary)
                .ok();
    }

    @GET
    @Path("terms/{code}/published")
    public Response published(@PathParam("code") String term) {
        return get(timetables.requirePublished(term));
    }

    @GET
    @Path("timetables/{id}")
    public Response get(@PathParam("id") long id) {
        TimetableView view = timetables.get(id);
        Locale locale = Language.of(request);
        return summary(view.summary())
                .with("report", ReportJson.of(view.report(), view.search(), locale))
                .with("waivers", view.waivers(), TimetableResource::waiver)
                .with("unwaived", view.unwaived())
                .with("dataChanged", view.dataChanged())
                .with("publicationRefusal", view.publicationRefusal(), finding -> finding.in(locale))
                .with("steps", view.steps(), Step::id)
                .with("history", view.history(), entry -> AuditResource.json(entry, locale))
                .ok();
    }

    @POST
    @Path("timetables/{id}/waivers")
    @Needs(Right.DECIDE)
    public Response waive(@PathParam("id") long id, InputStream in) {
        Body body = Body.read(in, "reason", "subjects");
        Optional<List<String>> subjects = body.texts("subjects");
        if (subjects.filter(List::isEmpty).isPresent()) {
            throw Refusal.invalid("api.noSubjects");
        }
        approval.waive(id, body.text("reason").orElse(""), subjects.orElse(List.of()));
        return get(id);
    }

    @POST
    @Path("timetables/{id}/submit")
    @Needs(Right.SUBMIT)
    public Response submit(@PathParam("id") long id, InputStream in) {
        approval.submit(id, Body.read(in, "comment").text("comment").orElse(""));
        return get(id);
    }

    @POST
    @Path("timetables/{id}/return")
    @Needs(Right.DECIDE)
    public Response sendBack(@PathParam("id") long id, InputStream in) {
        approval.sendBack(id, Body.read(in, "comment").text("comment").orElse(""));
        return get(id);
    }

    @POST
    @Path("timetables/{id}/approve")
    @Needs(Right.DECIDE)
    public Response approve(@PathParam("id") long id, InputStream in) {
        Body body = Body.read(in, "comment", "publishAt");
        approval.approve(
                id, body.text("comment").orElse(""), body.instant("publishAt").orElse(null));
        return get(id);
    }

    private static Answer summary(TimetableSummary timetable) {
        return new Answer()
                .with("id", timetable.id())
                .with("term", timetable.term())
                .with("state", timetable.state().id())
                .with("revision", timetable.revision())
                .with("run", timetable.run())
                .with("periodsNeeded", timetable.periodsNeeded())
                .with("periodsUnplaced", timetable.periodsUnplaced())
                .with("objective", timetable.objective().id())
                .with("score", timetable.score())
                .with("createdBy", timetable.createdBy())
                .with("createdAt", timetable.createdAt())
                .with("submittedBy", timetable.submittedBy())
                .with("approvedBy", timetable.approvedBy())
                .with("publishAt", timetable.publishAt())
                .with("publishedAt", timetable.publishedAt());
    }

    private static Answer waiver(WaiverView waiver) {
        return new Answer()
                .with("subject", waiver.subject())
                .with("reason", waiver.reason())
                .with("waivedBy", waiver.waivedBy())
                .with("waivedAt", waiver.waivedAt());
    }
}
