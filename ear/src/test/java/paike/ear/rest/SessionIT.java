package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.ear.rest.Office.expect;
import static paike.ear.rest.Office.problem;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import paike.cli.api.Api;
import paike.cli.api.Reply;
import paike.ear.harness.Account;
import paike.ear.harness.TestServer;

/** What a page's session is good for, and for how long. */
class SessionIT {

    private final TestServer server = TestServer.get();
    private final Account clerk = server.account("scheduler");

    SessionIT() throws IOException {}

    @Test
    void sessionOpensPagesButNotTheApi() throws Exception {
        String session = signIn("");

        assertThat(open("terms.xhtml", session).status()).isEqualTo(200);
        problem(401, open("api/v1/me", session));
    }

    @Test
    void tokenStartsNoSession() throws Exception {
        assertThat(clerk.api().get("/me").headers().allValues("Set-Cookie")).isEmpty();
    }

    @Test
    void signingInReplacesTheSessionsId() throws Exception {
        String before = signIn("");

        String after = signIn(before);

        assertThat(open("terms.xhtml", before).status()).isEqualTo(302);
        assertThat(open("terms.xhtml", after).status()).isEqualTo(200);
    }

    @Test
    void resetPasswordEndsTheSession() throws Exception {
        String session = signIn("");

        expect(200, server.operator().post("/accounts/" + clerk.name() + "/password"));

        assertThat(open("terms.xhtml", session).status()).isEqualTo(302);
    }

    /** Returns the session's cookie. */
    private String signIn(String cookie) throws IOException {
        String form = "form=form&form:submit=&jakarta.faces.ViewState=stateless&form:name=%s&form:password=%s"
                .formatted(clerk.name(), clerk.password());
        Reply reply = Api.send(request("sign-in.xhtml", cookie)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
        assertThat(reply.status()).isEqualTo(302);
        return reply.headers().allValues("Set-Cookie").stream()
                .filter(header -> header.startsWith("JSESSIONID="))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .split(";")[0];
    }

    private Reply open(String page, String cookie) throws IOException {
        return Api.send(request(page, cookie));
    }

    private HttpRequest.Builder request(String page, String cookie) {
        return HttpRequest.newBuilder(server.page(page)).header("Cookie", cookie);
    }
}
