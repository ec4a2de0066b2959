package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import paike.db.account.Role;
import paike.ejb.access.Right;
import paike.ejb.accounts.AccountService;
import paike.ejb.accounts.AccountView;
import paike.ejb.paging.Page;
import paike.web.api.http.Answer;
import paike.web.api.http.Body;
import paike.web.api.http.Needs;

/** The caller, and the accounts. */
@Path("v1")
@RequestScoped
public class AccountResource {

    @Inject
    private AccountService accounts;

    @GET
    @Path("me")
    public Response me() {
        return json(accounts.me()).ok();
    }

    @GET
    @Path("accounts")
    public Response list() {
        List<AccountView> all = accounts.list();
        return Answer.page(new Page<>(all, all.size()), AccountResource::json).ok();
    }

    @POST
    @Path("accounts")
    @Needs(Right.KEEP_ACCOUNTS)
    public Response create(InputStream in) {
        Body body = Body.read(in, "name", "role", "department");
        String name = body.text("name").orElseThrow(Body.missing("name"));
        String password =
                accounts.create(name, role(body), body.text("department").orElse(""));
        return new Answer().with("name", name).with("password", password).as(Response.status(Response.Status.CREATED));
    }

    @PUT
    @Path("accounts/{name}/role")
    @Needs(Right.KEEP_ACCOUNTS)
    public Response changeRole(@PathParam("name") String name, InputStream in) {
        Body body = Body.read(in, "role", "department");
        accounts.changeRole(name, role(body), body.text("department").orElse(""));
        return Response.noContent().build();
    }

    @POST
    @Path("accounts/{name}/password")
    public Response resetPassword(@PathParam("name") String name) {
        return new Answer().with("password", accounts.resetPassword(name)).ok();
    }

    @POST
    @Path("accounts/{name}/tokens")
    public Response createToken(@PathParam("name") String name) {
        return new Answer().with("token", accounts.createToken(name)).as(Response.status(Response.Status.CREATED));
    }

    @DELETE
    @Path("accounts/{name}/tokens")
    public Response revokeTokens(@PathParam("name") String name) {
        accounts.revokeTokens(name);
        return Response.noContent().build();
    }

    private static Role role(Body body) {
        return Role.byId(body.text("role").orElseThrow(Body.missing("role")));
    }

    private static Answer json(AccountView account) {
        return new Answer()
                .with("name", account.name())
                .with("role", account.role().id())
                .with("department", account.department());
    }
}
