package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import paike.core.model.Config;
import paike.ejb.access.Right;
import paike.ejb.paging.Page;
import paike.ejb.terms.NewTerm;
import paike.ejb.terms.TermService;
import paike.ejb.terms.TermView;
import paike.web.api.http.Answer;
import paike.web.api.http.Body;
import paike.web.api.http.Needs;

/** The terms. */
@Path("v1")
@RequestScoped
public class TermResource {

    @Inject
    private TermService terms;

    @GET
    @Path("terms")
    public Response list() {
        List<TermView> all = terms.list();
        return Answer.page(new Page<>(all, all.size()), TermResource::json).ok();
    }

    @POST
    @Path("terms")
    @Needs(Right.EDIT_DATA)
    public Response create(InputStream in, @Context UriInfo address) {
        Body body = Body.read(in, "code", "name", "firstMonday", "days", "slots", "copyOf");
        TermView term = terms.create(new NewTerm(
                body.text("code").orElseThrow(Body.missing("code")),
                body.text("name").orElse(""),
                body.date("firstMonday").orElseThrow(Body.missing("firstMonday")),
                body.integer("days").orElse(null),
                body.text("slots").orElse(null),
                body.text("copyOf").orElse(null)));
        return json(term)
                .as(Response.created(
                        address.getBaseUriBuilder().path("v1/terms/{code}").build(term.code())));
    }

    @GET
    @Path("terms/{code}")
    public Response get(@PathParam("code") String code) {
        return json(terms.get(code)).ok();
    }

    private static Answer json(TermView term) {
        Config config = term.config();
        return new Answer()
                .with("code", term.code())
                .with("name", term.name())
                .with("firstMonday", config.calendar().firstMonday())
                .with("weeks", config.weeks())
                .with("days", config.grid().days())
                .with("slots", config.grid().spec())
                .with("timeZone", config.calendar().zone())
                .with("counts", counts(term))
                .with("published", term.published())
                .with("revision", term.revision());
    }

    static Answer counts(TermView term) {
        return new Answer()
                .with("rooms", term.rooms())
                .with("smallClasses", term.smallClasses())
                .with("classes", term.classes())
                .with("teachers", term.teachers())
                .with("subjects", term.subjects())
                .with("wishes", term.wishes());
    }
}
