package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class PublicationIT extends InBrowser {
    @Test
    void anApprovalForLaterPublishesNothingYetAndCanBeTakenBack() throws IOException {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, SmallFiles.WITH_TIMETABLE);
        clerk.follow("查看课表");
        clerk.button("提交审批").click();
        clerk.button("确认提交").click();
        clerk.sees("等待教务处长审批");
        Visitor registrar = signedIn(server.account("registrar"));
        registrar.page.navigate(clerk.page.url());
        String later = LocalDate.now().plusDays(10) + " 08:30";

        registrar.button("批准发布").click();
        registrar.field("定时发布").check();
        registrar.field("日期和时间（Asia/Shanghai）").fill("2020-01-01 08:00");
        registrar.button("确认批准").click();
        registrar.sees("这个时间已经过去");
        registrar.field("日期和时间（Asia/Shanghai）").fill(later);
        registrar.button("确认批准").click();
        registrar.sees("将于 " + later + " 发布");
        clerk.follow("正式课表");
        clerk.sees("尚未发布");

        registrar.button("退回修改").click();
        registrar.field("退回原因").fill("请避开周一");
        registrar.button("确认退回").click();
        assertThat(registrar.page.locator("h1 .chip")).hasText("草稿");
        registrar.follow("操作日志");
        registrar.sees("请避开周一");
    }
}
