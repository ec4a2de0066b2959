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
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import paike.ejb.audit.AuditService;
import paike.ejb.audit.AuditView;
import paike.web.api.http.Answer;
import paike.web.api.http.Language;
import paike.web.api.http.Query;

/** The audit log. */
@Path("v1")
@RequestScoped
public class AuditResource {

    @Inject
    private AuditService audit;

    @Context
    private HttpServletRequest request;

    @Context
    private UriInfo address;

    @GET
    @Path("audit")
    public Response all() {
        return list(null);
    }

    @GET
    @Path("terms/{code}/audit")
    public Response ofTerm(@PathParam("code") String term) {
        return list(term);
    }

    private Response list(@Nullable String term) {
        Locale locale = Language.of(request);
        return Answer.page(audit.list(term, new Query(address).paging()), entry -> json(entry, locale))
                .ok();
    }

    static Answer json(AuditView entry, Locale locale) {
        return new Answer()
                .with("time", entry.time())
                .with("actor", entry.actor())
                .with("action", entry.action().id())
                .with("term", entry.term())
                .with("timetable", entry.timetable())
                .with("description", entry.what().in(locale))
                .with("comment", entry.comment());
    }
}
