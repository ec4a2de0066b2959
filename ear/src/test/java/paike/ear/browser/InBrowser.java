package paike.ear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import paike.ear.harness.Account;
import paike.ear.harness.TestServer;
import paike.formats.sheet.InputFile;

/** A test in Chromium, with a scheduler and an empty term of its own. It fails on whatever any visitor's page reports. */
abstract class InBrowser {
    private final List<Visitor> visitors = new ArrayList<>();
    private Browser browser;

    TestServer server;
    Account scheduler;
    String term;

    @BeforeEach
    void prepare() throws IOException {
        browser = Chromium.get();
        PlaywrightAssertions.setDefaultAssertionTimeout(Visitor.PATIENCE_MILLIS);
        server = TestServer.get();
        scheduler = server.account("scheduler");
        term = TestServer.unique("term");
        scheduler
                .api()
                .post("/terms", Map.of("code", term, "firstMonday", "2093-09-07"))
                .orFail();
    }

    @AfterEach
    void noPageReportedAnError() {
        List<String> errors =
                visitors.stream().flatMap(visitor -> visitor.leave().stream()).toList();
        assertThat(errors).isEmpty();
    }

    /** Someone who is not signed in, with a browser in that language. */
    Visitor stranger(String language) {
        Visitor visitor = new Visitor(browser, server, language);
        visitors.add(visitor);
        return visitor;
    }

    /** Someone who has signed in, with a Chinese browser. */
    Visitor signedIn(Account account) {
        Visitor visitor = stranger("zh-CN");
        visitor.open("sign-in.xhtml");
        visitor.signIn(account.name(), account.password());
        visitor.page.waitForURL("**/home.xhtml");
        return visitor;
    }

    static InputFile csv(String name, String... lines) {
        return new InputFile(name, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }
}
