package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import paike.ear.harness.TestServer;
import paike.formats.example.ExampleTerm;
import paike.formats.sheet.InputFile;

class PublicationIT extends InBrowser {
    private static final InputFile TOO_LARGE_FOR_ANY_ROOM = csv(
            "lectures.csv",
            "教学班编号,课程名称,任课教师,教学班组成,教学班人数,周次,周学时",
            "X1,全校讲座甲,讲座教师,会计25-1,900,1-4,2",
            "X2,全校讲座乙,讲座教师,会计25-2,950,1-3,2");

    @Test
    void aClerkGoesFromUploadToPublication() throws IOException {
        Visitor clerk = signedIn(scheduler);
        Visitor registrar = signedIn(server.account("registrar"));

        createTerm(clerk);
        upload(clerk);
        run(clerk);
        String report = clerk.page.url();
        assertThat(clerk.page.locator("#periods-unplaced")).hasText("14");
        assertThat(clerk.button("提交审批")).isDisabled();
        clerk.sees("有 2 个教学班未排完且未获豁免");
        assertThat(text(clerk.download(clerk.link("未排清单（CSV）")))).contains("X1,1-4,8,", "X2,1-3,6,");

        registrar.page.navigate(report);
        waive(registrar);
        submit(clerk);
        assertThat(clerk.button("批准发布")).isDisabled();

        registrar.page.reload();
        registrar.button("批准发布").click();
        registrar.button("确认批准").click();
        registrar.sees("发布为第 1 版");
        assertThat(text(registrar.download(registrar.link("课表明细（CSV）")))).contains("C101-01,中级财务会计");

        readAsATeacher();
    }

    private void createTerm(Visitor clerk) {
        term = TestServer.unique("term");
        clerk.follow("新建学期");
        clerk.field("学期代码").fill(term);
        clerk.field("第一周的周一").fill("2026-09-08");
        clerk.button("创建学期").click();
        clerk.sees("该周的星期一是 2026-09-07");
        clerk.field("第一周的周一").fill("2026-09-07");
        clerk.button("创建学期").click();
        clerk.sees("待导入数据");
    }

    private static void upload(Visitor clerk) {
        List<InputFile> files = new ArrayList<>(ExampleTerm.files());
        files.add(TOO_LARGE_FOR_ANY_ROOM);
        clerk.follow("导入文件");
        clerk.upload(files);
        clerk.button("确认导入").click();
        clerk.follow("去排课");
    }

    /** The run would take an hour, so it is stopped once both partitions have placed all that can be. */
    private static void run(Visitor clerk) {
        clerk.field("时长（秒）").fill("3600");
        clerk.field("分区数").fill("2");
        clerk.button("开始排课").click();
        assertThat(clerk.page.locator(".partitions td.unplaced")).hasText(new String[] {"14", "14"});
        assertThat(clerk.page.locator(".chart canvas")).hasCount(2);
        clerk.button("提前停止").click();
        clerk.follow("查看课表");
    }

    private static void waive(Visitor registrar) {
        registrar.button("豁免未排完的教学班").click();
        registrar.field("仅所选教学班").check();
        registrar.page.getByLabel("全校讲座甲").check();
        registrar.button("确认豁免").click();
        registrar.sees("请填写此项");
        registrar.field("豁免理由").fill("改为线上");
        registrar.button("确认豁免").click();
        registrar.sees("1 个教学班：X1");

        registrar.button("豁免未排完的教学班").click();
        registrar.field("豁免理由").fill("另行安排");
        registrar.button("确认豁免").click();
        registrar.sees("2 个教学班已豁免");
    }

    private static void submit(Visitor clerk) {
        clerk.page.reload();
        clerk.button("提交审批").click();
        clerk.button("确认提交").click();
        clerk.sees("等待教务处长审批");
    }

    private void readAsATeacher() throws IOException {
        Visitor teacher = signedIn(server.account("teacher"));
        teacher.open("term.xhtml?term=" + term);
        teacher.follow("查看正式课表");
        teacher.follow("按教师");
        teacher.page.locator(".toolbar input[role=combobox]").pressSequentially("t001");
        assertThat(teacher.page.locator(".owners .ui-autocomplete-item")).hasCount(1);
        teacher.page.keyboard().press("Enter");
        teacher.page.waitForURL("**/published.xhtml?term=" + term + "&by=teacher&of=T001");
        teacher.sees("成本会计");

        // That course ends with week 12, which runs from 23 November.
        teacher.follow("13");
        teacher.sees("11月30日");
        assertThat(teacher.page.locator(".week")).containsText("中级财务会计");
        assertThat(teacher.page.locator(".week")).not().containsText("成本会计");
    }

    @Test
    void anApprovalForLaterPublishesNothingYetAndCanBeTakenBack() throws IOException {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, SmallFiles.WITH_TIMETABLE);
        clerk.follow("查看课表");
        submit(clerk);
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

    private static String text(InputFile file) {
        return new String(file.bytes(), StandardCharsets.UTF_8);
    }
}
