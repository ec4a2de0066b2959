package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ApiPageIT extends InBrowser {

    /** The visitor also fails on a script that the security policy stops, and on any request to another host. */
    @Test
    void anyoneCanBrowseTheRoutesAndTryOneWithAToken() throws IOException {
        Visitor visitor = stranger("en");
        visitor.open("api.xhtml");
        visitor.page.locator("button.authorize").click();
        visitor.page.locator(".modal-ux input").fill(server.account("admin").token());
        visitor.page.locator(".modal-ux button.authorize").click();
        visitor.page.locator(".modal-ux button.btn-done").click();

        visitor.page.locator("[data-tag=Accounts]").click();
        visitor.page.getByText("List the accounts").click();
        visitor.button("Try it out").click();
        visitor.button("Execute").click();

        assertThat(visitor.page.locator(".live-responses-table")).containsText("hasPassword");
    }
}
