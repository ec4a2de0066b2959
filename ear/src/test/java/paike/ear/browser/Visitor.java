package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import paike.ear.harness.TestServer;
import paike.formats.sheet.InputFile;

/** One person's browser. It finds things as they do, by labels and names, and notes script and policy errors. */
final class Visitor {
    static final double PATIENCE_MILLIS = 60_000;

    final Page page;

    private final TestServer server;
    private final List<String> allowed = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final Set<Integer> expectedStatuses = new TreeSet<>();

    Visitor(Browser browser, TestServer server, String language) {
        this.server = server;
        allow(server.page("").toString());
        page = browser.newPage(new Browser.NewPageOptions().setLocale(language).setViewportSize(1366, 768));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(error -> errors.add(page.url() + ": " + error));
        page.onConsoleMessage(message -> {
            boolean expected =
                    expectedStatuses.stream().anyMatch(status -> message.text().contains("status of " + status));
            if (message.type().equals("error") && !expected) {
                errors.add(page.url() + ": " + message.text());
            }
        });
        page.onRequest(request -> {
            if (allowed.stream().noneMatch(request.url()::startsWith)) {
                errors.add(page.url() + " asks elsewhere for " + request.url());
            }
        });
    }

    /** Lets the browser go to the addresses that begin so. */
    void allow(String address) {
        allowed.add(address);
    }

    /** Lets the server answer with this error status. */
    void expect(int status) {
        expectedStatuses.add(status);
    }

    /** Opens a page, and gives the status of the answer. */
    int open(String address) {
        int status = page.navigate(server.page(address).toString()).status();
        // Faces shows a key that no bundle has between question marks.
        assertThat(page.locator("body")).not().containsText("???");
        return status;
    }

    void signIn(String name, String password) {
        page.locator("[autocomplete=username]").fill(name);
        page.locator("[autocomplete=current-password]").fill(password);
        page.keyboard().press("Enter");
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator(":not(th)"));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Follows the first link of that name, and waits until its page is ready for input. */
    void follow(String name) {
        Locator link = link(name).first();
        link.waitFor();
        String target = (String) link.evaluate("link => link.href");
        link.click();
        page.waitForURL(url -> url.equals(target));
    }

    /** Waits until the page says this and is ready for input. */
    void sees(String text) {
        assertThat(page.locator("main")).containsText(text);
        page.waitForLoadState();
    }

    void upload(List<InputFile> files) {
        FilePayload[] payloads = files.stream()
                .map(file -> new FilePayload(file.name(), "application/octet-stream", file.bytes()))
                .toArray(FilePayload[]::new);
        answered(() -> page.locator("input[type=file]").setInputFiles(payloads));
    }

    void importInto(String term, List<InputFile> files) {
        open("import.xhtml?term=" + term);
        upload(files);
        button("确认导入").click();
        sees("导入成功");
    }

    /** Does something that updates the page, and waits for the update. */
    void answered(Runnable action) {
        page.waitForResponse(response -> response.request().method().equals("POST"), action);
        assertThat(page.locator("body.busy")).hasCount(0);
    }

    InputFile download(Locator trigger) throws IOException {
        var download = page.waitForDownload(trigger::click);
        try (InputStream content = download.createReadStream()) {
            return new InputFile(download.suggestedFilename(), content.readAllBytes());
        }
    }

    /** Closes the browser, and gives the errors that it saw. */
    List<String> leave() {
        page.close();
        return errors;
    }
}
