package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccessIT extends InBrowser {
    private static final Path PAGES = Path.of("../web/src/main/webapp");
    private static final List<String> DOWNLOADS = List.of(
            "download/timetable.csv",
            "download/unplaced.csv",
            "download/report.json",
            "download/timetable.xlsx",
            "download/timetable.pdf",
            "download/timetable.ics",
            "download/term.xlsx",
            "download/template.xlsx");

    private String draftQuery() {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, SmallFiles.WITH_TIMETABLE);
        clerk.follow("查看课表");
        return "?" + URI.create(clerk.page.url()).getQuery();
    }

    private static List<String> pagesBehindSignIn() throws IOException {
        try (Stream<Path> files = Files.walk(PAGES)) {
            return files.map(file -> PAGES.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".xhtml") && !name.startsWith("WEB-INF"))
                    .filter(name -> !List.of("sign-in.xhtml", "error.xhtml", "api.xhtml")
                            .contains(name))
                    .toList();
        }
    }

    @Test
    void noPageOrDownloadIsReadableWithoutASignIn() throws IOException {
        String query = draftQuery() + "&term=" + term;
        Visitor stranger = stranger("en");
        List<String> pages = pagesBehindSignIn();

        assertThat(pages).contains("timetable.xhtml", "data/rooms.xhtml");
        for (String address : Stream.concat(pages.stream(), DOWNLOADS.stream()).toList()) {
            APIResponse answer = stranger.page
                    .request()
                    .get(
                            server.page(address + query).toString(),
                            RequestOptions.create().setMaxRedirects(0));
            assertThat(answer.status()).as(address).isEqualTo(302);
            assertThat(answer.headers().get("location")).as(address).contains("/sign-in.xhtml");
            assertThat(answer.text()).as(address).doesNotContain("高等数学");
        }
    }

    @Test
    void aLinkLeadsToSignInAndThenBackEvenAfterAWrongPassword() {
        String link = "timetable.xhtml" + draftQuery();
        Visitor visitor = stranger("zh-CN");

        visitor.open(link);
        visitor.signIn(scheduler.name(), "not the password");
        visitor.sees("账号或密码不正确");
        visitor.signIn(scheduler.name(), scheduler.password());

        assertThat(visitor.page).hasURL(server.page(link).toString());
    }

    @Test
    void aTeacherIsToldPlainlyThatDraftsAndDataAreNotTheirs() throws IOException {
        String draft = draftQuery();
        Visitor teacher = signedIn(server.account("teacher"));
        teacher.expect(403);

        for (String address : List.of(
                "timetable.xhtml" + draft,
                "grid.xhtml" + draft,
                "download/timetable.csv" + draft,
                "data/subjects.xhtml?term=" + term,
                "data/settings.xhtml?term=" + term,
                "download/timetable.pdf" + draft + "&by=class",
                "download/term.xlsx?term=" + term,
                "import.xhtml?term=" + term,
                "runs.xhtml?term=" + term,
                "new-term.xhtml",
                "audit.xhtml")) {
            assertThat(teacher.open(address)).as(address).isEqualTo(403);
            teacher.sees("您没有权限查看此页");
        }
    }

    @Test
    void anAddressThatNamesNothingGetsAFriendlyPage() {
        Visitor clerk = signedIn(scheduler);
        clerk.expect(404);

        for (String address : List.of(
                "nowhere.xhtml",
                "nowhere",
                "term.xhtml",
                "term.xhtml?term=no-such-term",
                "timetable.xhtml?id=abc",
                "run.xhtml?id=999999999",
                "download/timetable.csv")) {
            assertThat(clerk.open(address)).as(address).isEqualTo(404);
            clerk.sees("找不到此页");
            assertThat(clerk.page.content()).doesNotContain("Exception");
        }
    }

    @Test
    void anActionCanBeTriedAgainAfterAnOutageAndLeadsThroughSignInAfterTheSession() {
        Visitor clerk = signedIn(scheduler);
        clerk.expect(503);
        clerk.expect(401);
        clerk.open("new-term.xhtml");

        clerk.page.route("**/new-term.xhtml*", route -> route.fulfill(new Route.FulfillOptions().setStatus(503)));
        clerk.button("创建学期").click();
        assertThat(clerk.page.locator("#offline")).isVisible();
        assertThat(clerk.button("创建学期")).isEnabled();
        clerk.page.unrouteAll();
        clerk.page.context().clearCookies();

        clerk.button("创建学期").click();
        clerk.sees("登录已过期");
        clerk.signIn(scheduler.name(), scheduler.password());

        assertThat(clerk.page).hasURL(server.page("new-term.xhtml").toString());
    }

    @Test
    void anActionOnAViewThatTheServerHasForgottenSaysSo() {
        Visitor clerk = signedIn(scheduler);
        clerk.expect(410);
        clerk.open("new-term.xhtml");
        clerk.page
                .locator("[name='jakarta.faces.ViewState']")
                .evaluateAll("all => all.forEach(state => state.value = '1:1')");

        clerk.button("创建学期").click();
        clerk.sees("页面已过期");
        clerk.button("返回上一页").click();

        clerk.sees("新建学期");
    }

    @Test
    void aChangedPasswordReplacesTheOldOneAndSigningOutEndsTheSession() {
        Visitor clerk = signedIn(scheduler);
        clerk.open("account.xhtml");
        clerk.field("当前密码").fill(scheduler.password());
        clerk.field("新密码").fill("一句很长的口令 and more");
        clerk.field("再输一遍新密码").fill("一句很长的口令 and more");
        clerk.button("修改密码").click();
        clerk.sees("密码已修改");

        clerk.link("退出").click();
        clerk.sees("您已退出");
        clerk.open("terms.xhtml");
        clerk.signIn(scheduler.name(), scheduler.password());
        clerk.sees("账号或密码不正确");
        clerk.signIn(scheduler.name(), "一句很长的口令 and more");

        assertThat(clerk.page).hasURL(server.page("terms.xhtml").toString());
    }
}
