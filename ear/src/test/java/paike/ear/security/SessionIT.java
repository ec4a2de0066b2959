package paike.ear.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import paike.ear.harness.Account;
import paike.ear.harness.Configured;
import paike.ear.harness.TestServer;

/** What a page's session is good for, and for how long. */
class SessionIT {

    private static final String NEW_PASSWORD = "kettle orbit maple lantern";
    private static Account clerk;

    private final TestServer server = TestServer.get();
    private final Client browser = new Client();

    @BeforeAll
    static void hire() throws IOException {
        clerk = TestServer.get().account("scheduler");
    }

    @Test
    void sessionOpensPagesButNotTheApiAndScriptsCannotReadItsCookies() throws IOException {
        browser.signIn(clerk);

        assertThat(browser.isSignedIn()).isTrue();
        assertThat(browser.open("api/v1/me").status()).isEqualTo(401);
        assertThat(browser.cookies.values())
                .allSatisfy(cookie ->
                        assertThat(Client.attributesOf(cookie)).contains("HttpOnly", "SameSite=Lax", "Path=/paike"));
    }

    @Test
    void neitherATokenNorTheSignInPageStartsASession() throws IOException {
        assertThat(clerk.api().get("/me").headers().allValues("Set-Cookie")).isEmpty();
        assertThat(browser.open("sign-in.xhtml").headers().allValues("Set-Cookie"))
                .isEmpty();
    }

    @Test
    void signingInReplacesTheSessionsId() throws IOException {
        browser.signIn(clerk);
        Client earlier = browser.copy();

        browser.signIn(clerk);

        assertThat(earlier.isSignedIn()).isFalse();
        assertThat(browser.isSignedIn()).isTrue();
    }

    @Test
    void resetPasswordEndsTheSessionOfWhoeverSignedInLast() throws IOException {
        Account other = server.account("teacher");
        browser.signIn(clerk);
        browser.signIn(other);
        assertThat(browser.open("account.xhtml").body()).contains(other.name());

        server.operator().post("/accounts/" + other.name() + "/password").orFail();

        assertThat(browser.isSignedIn()).isFalse();
    }

    @Test
    void changingThePasswordEndsEveryOtherSession() throws IOException {
        Account teacher = server.account("teacher");
        browser.signIn(teacher);
        Client elsewhere = new Client();
        elsewhere.signIn(teacher);
        Client sameCookie = browser.copy();
        assertThat(browser.changePassword(teacher.password(), "password1234").body())
                .contains("too easy to guess");

        assertThat(browser.changePassword(teacher.password(), NEW_PASSWORD).status())
                .isEqualTo(302);

        assertThat(browser.isSignedIn()).isTrue();
        assertThat(elsewhere.isSignedIn()).isFalse();
        assertThat(sameCookie.isSignedIn()).isFalse();
        assertThat(teacher.api().get("/notices").body()).contains("passwords.changed");
    }

    @Test
    void sessionEndsWhenIdleAndHoweverBusyAtItsLifetime() throws Exception {
        Client idle = new Client();
        try (Configured brief = server.configure(Map.of("paike.session.idle", "1s"))) {
            assertThat(idle.signIn(clerk).status()).isEqualTo(302);
        }
        Instant start = Instant.now();
        try (Configured brief = server.configure(Map.of("paike.session.lifetime", "2s"))) {
            assertThat(browser.signIn(clerk).status()).isEqualTo(302);
        }

        while (browser.isSignedIn()) {
            assertThat(Instant.now()).isBefore(start.plus(Duration.ofMinutes(1)));
            Thread.sleep(100);
        }

        assertThat(Instant.now()).isAfter(start.plusSeconds(2));
        assertThat(idle.isSignedIn()).isFalse();
    }
}
