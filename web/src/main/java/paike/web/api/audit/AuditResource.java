package paike.web.api.audit;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import paike.ejb.access.Right;
import paike.ejb.audit.AuditService;
import paike.web.api.http.Items;
import paike.web.api.http.ListQuery;
import paike.web.api.http.Needs;

/** The audit log. */
@Path("v1")
@RequestScoped
@Tag(name = "Audit log")
public class AuditResource {

    @Inject
    private AuditService audit;

    @GET
    @Path("audit")
    @Needs(Right.READ_AUDIT)
    @Operation(
            summary = "List the audit log, the latest first",
            description = "Only an admin sees what was done to accounts.")
    public Items<AuditEntryJson> listAudit(@BeanParam ListQuery query) {
        return Items.of(audit.list(null, query.paging()), AuditEntryJson::of);
    }

    @GET
    @Path("terms/{code}/audit")
    @Needs(Right.READ_AUDIT)
    @Operation(summary = "List a term's part of the audit log, the latest first")
    public Items<AuditEntryJson> listTermAudit(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(audit.list(term, query.paging()), AuditEntryJson::of);
    }
}
