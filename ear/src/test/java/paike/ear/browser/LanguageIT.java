package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

class LanguageIT extends InBrowser {

    @Test
    void theBrowsersLanguageComesFirst() {
        Visitor taiwanese = stranger("zh-TW");
        Visitor french = stranger("fr-FR");

        taiwanese.open("sign-in.xhtml");
        french.open("sign-in.xhtml");

        taiwanese.sees("登录");
        french.sees("Sign in");
    }

    @Test
    void theSwitchKeepsThePageAndIsRememberedAfterSigningOut() {
        Visitor clerk = signedIn(scheduler);
        clerk.open("data/rooms.xhtml?term=" + term);

        clerk.link("English").click();

        clerk.sees("No rooms yet");
        assertThat(clerk.page)
                .hasURL(server.page("data/rooms.xhtml?term=" + term).toString());
        assertThat(clerk.page.locator("html")).hasAttribute("lang", "en");
        clerk.link("Sign out").click();
        clerk.sees("You have signed out");
    }
}
