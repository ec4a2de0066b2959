package paike.ear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.SelectOption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import paike.ear.harness.TestServer;
import paike.formats.example.ExampleTerm;
import paike.formats.sheet.InputFile;

class DownloadsIT extends InBrowser {

    private static XSSFWorkbook workbook(InputFile file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file.bytes()));
    }

    private static String textOfWorkbook(InputFile file) throws IOException {
        try (XSSFExcelExtractor extractor = new XSSFExcelExtractor(workbook(file))) {
            return extractor.getText();
        }
    }

    private static String textOfPdf(InputFile file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.bytes())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private static Locator format(Visitor visitor, String name) {
        return visitor.page.locator(".formats button").filter(new Locator.FilterOptions().setHasText(name));
    }

    @Test
    void aGridOffersExcelPdfAndCalendarsForOneADepartmentOrAll() throws IOException {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, SmallFiles.WITH_TIMETABLE);
        clerk.follow("查看课表");
        clerk.follow("周课表");
        clerk.button("下载").click();

        InputFile calendar = clerk.download(format(clerk, "日历"));
        assertThat(calendar.name()).contains("甲班").endsWith(".ics");
        assertThat(new String(calendar.bytes(), StandardCharsets.UTF_8))
                .contains("高等数学", "DTSTART:20930907T000000Z")
                .doesNotContain("大学英语");

        clerk.field("院系").selectOption("外语学院");
        assertThat(textOfPdf(clerk.download(format(clerk, "PDF 周课表"))))
                .contains("大学英语")
                .doesNotContain("高等数学");

        clerk.field("全部班级").check();
        assertThat(textOfWorkbook(clerk.download(format(clerk, "Excel")))).contains("高等数学", "大学英语");
        assertThat(textOfPdf(clerk.download(format(clerk, "PDF 总表")))).contains("甲班", "乙班");
    }

    @Test
    void faultsComeBackMarkedInTheUsersOwnFileWhichOnceMendedReplacesIt() throws IOException {
        Visitor clerk = signedIn(scheduler);
        clerk.open("import.xhtml?term=" + term);
        clerk.upload(List.of(csv("教室.csv", "教室编号,座位数", "R1,60", "R2,很多")));

        InputFile file = clerk.download(clerk.button("下载标注版：教室.csv"));
        ByteArrayOutputStream mended = new ByteArrayOutputStream();
        try (XSSFWorkbook marked = workbook(file)) {
            Cell faulty = marked.getSheetAt(0).getRow(2).getCell(1);
            assertThat(faulty.getStringCellValue()).isEqualTo("很多");
            assertThat(faulty.getCellComment()).isNotNull();
            faulty.setBlank();
            faulty.setCellValue(90);
            marked.write(mended);
        }

        clerk.upload(List.of(new InputFile(file.name(), mended.toByteArray())));
        clerk.sees("文件可以导入");
    }

    @Test
    void aTemplateIsRecognisedAsItsSheet() throws IOException {
        Visitor clerk = signedIn(scheduler);
        clerk.open("import.xhtml?term=" + term);

        clerk.upload(List.of(clerk.download(clerk.link("模板: 教室"))));

        assertThat(clerk.page.locator(".sheet .chip.good")).hasText("教室");
    }

    @Test
    void anExportedTermImportsAgainAsTheSame() throws IOException {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, ExampleTerm.files());
        clerk.follow("查看数据");
        InputFile exported = clerk.download(clerk.link("导出为 Excel"));

        clerk.follow("导入更新");
        clerk.upload(List.of(exported));

        clerk.sees("没有需要更新的内容");
    }

    @Test
    void aNewTermCanStartAsACopyWithoutTheSubjects() {
        Visitor clerk = signedIn(scheduler);
        clerk.importInto(term, List.of(SmallFiles.ROOMS, SmallFiles.TASKS));
        clerk.open("new-term.xhtml");
        clerk.field("学期代码").fill(TestServer.unique("copy"));

        clerk.answered(() -> clerk.field("沿用往期数据").selectOption(new SelectOption().setValue(term)));
        clerk.button("创建学期").click();

        // Subjects, small classes, classes, teachers, rooms and wishes.
        assertThat(clerk.page.locator(".tile strong")).hasText(new String[] {"0", "2", "0", "2", "1", "0"});
    }
}
