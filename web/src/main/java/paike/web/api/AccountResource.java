package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import paike.db.account.Profile;
import paike.db.account.Role;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.access.Right;
import paike.ejb.accounts.AccountService;
import paike.ejb.accounts.AccountView;
import paike.ejb.accounts.TokenService;
import paike.ejb.accounts.TokenView;
import paike.web.api.http.Answer;
import paike.web.api.http.Body;
import paike.web.api.http.Needs;
import paike.web.api.http.Query;

/** The caller, the accounts and their tokens. */
@Path("v1")
@RequestScoped
public class AccountResource {

    @Inject
    private AccountService accounts;

    @Inject
    private TokenService tokens;

    @Context
    private UriInfo address;

    @GET
    @Path("me")
    public Response me() {
        return json(accounts.me()).ok();
    }

    @GET
    @Path("accounts")
    public Response list() {
        return Answer.page(accounts.list(new Query(address).paging()), AccountResource::json)
                .ok();
    }

    @GET
    @Path("accounts/{name}")
    public Response get(@PathParam("name") String name) {
        return json(accounts.get(name)).ok();
    }

    @POST
    @Path("accounts")
    @Needs(Right.KEEP_ACCOUNTS)
    public Response create(InputStream in) {
        Body body = Body.read(in, "name", "role", "department", "teacher", "displayName", "email", "signIn");
        String name = body.text("name").orElseThrow(Body.missing("name"));
        String signIn = body.text("signIn").orElse("password");
        if (!List.of("password", "campus").contains(signIn)) {
            throw Refusal.invalid("accounts.badSignIn", Text.quote(signIn));
        }
        Optional<String> password = accounts.create(name, profile(body), signIn.equals("password"));
        return json(accounts.get(name))
                .with("password", password.orElse(""))
                .as(Response.status(Response.Status.CREATED));
    }

    @PUT
    @Path("accounts/{name}")
    @Needs(Right.KEEP_ACCOUNTS)
    public Response change(@PathParam("name") String name, InputStream in) {
        Body body = Body.read(in, "role", "department", "teacher", "displayName", "email");
        accounts.change(name, profile(body), accounts.get(name).version());
        return get(name);
    }

    @PUT
    @Path("accounts/{name}/role")
    @Needs(Right.KEEP_ACCOUNTS)
    public Response changeRole(@PathParam("name") String name, InputStream in) {
        Body body = Body.read(in, "role", "department");
        AccountView old = accounts.get(name);
        String department = body.text("department").orElse("");
        accounts.change(
                name,
                new Profile(role(body), department, old.teacher(), old.displayName(), old.email()),
                old.version());
        return Response.noContent().build();
    }

    @POST
    @Path("accounts/{name}/disable")
    public Response disable(@PathParam("name") String name) {
        accounts.setDisabled(name, true);
        return get(name);
    }

    @POST
    @Path("accounts/{name}/enable")
    public Response enable(@PathParam("name") String name) {
        accounts.setDisabled(name, false);
        return get(name);
    }

    @POST
    @Path("accounts/{name}/password")
    public Response resetPassword(@PathParam("name") String name) {
        return new Answer().with("password", accounts.resetPassword(name)).ok();
    }

    @DELETE
    @Path("accounts/{name}/password")
    public Response removePassword(@PathParam("name") String name) {
        accounts.removePassword(name);
        return Response.noContent().build();
    }

    @GET
    @Path("accounts/{name}/tokens")
    public Response listTokens(@PathParam("name") String name) {
        return Answer.page(tokens.list(name, new Query(address).paging()), AccountResource::json)
                .ok();
    }

    @POST
    @Path("accounts/{name}/tokens")
    @Needs(Right.KEEP_ACCOUNTS)
    public Response createToken(@PathParam("name") String name, InputStream in) {
        TokenService.NewToken token =
                tokens.create(name, Body.read(in, "name").text("name").orElse(""));
        return new Answer()
                .with("id", token.id())
                .with("token", token.secret())
                .as(Response.status(Response.Status.CREATED));
    }

    @DELETE
    @Path("accounts/{name}/tokens/{id}")
    public Response revokeToken(@PathParam("name") String name, @PathParam("id") long id) {
        tokens.revoke(name, id);
        return Response.noContent().build();
    }

    @DELETE
    @Path("accounts/{name}/tokens")
    public Response revokeTokens(@PathParam("name") String name) {
        tokens.revokeAll(name);
        return Response.noContent().build();
    }

    private static Role role(Body body) {
        return Role.byId(body.text("role").orElseThrow(Body.missing("role")));
    }

    private static Profile profile(Body body) {
        return new Profile(
                role(body),
                body.text("department").orElse(""),
                body.text("teacher").orElse(""),
                body.text("displayName").orElse(""),
                body.text("email").orElse(""));
    }

    private static Answer json(AccountView account) {
        return new Answer()
                .with("name", account.name())
                .with("role", account.role().id())
                .with("department", account.department())
                .with("teacher", account.teacher())
                .with("displayName", account.displayName())
                .with("email", account.email())
                .with("disabled", account.disabled())
                .with("hasPassword", account.hasPassword());
    }

    private static Answer json(TokenView token) {
        return new Answer()
                .with("id", token.id())
                .with("name", token.name())
                .with("createdAt", token.createdAt())
                .with("usedAt", token.usedAt());
    }
}
