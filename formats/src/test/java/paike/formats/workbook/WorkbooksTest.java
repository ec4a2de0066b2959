package paike.formats.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.formats.column.SheetKind;
import paike.formats.export.ExportFile;
import paike.formats.fixture.Inputs;
import paike.formats.fixture.RealTerms;
import paike.formats.fixture.Spreadsheets;
import paike.formats.input.Reading;
import paike.formats.input.SheetPreview;
import paike.formats.input.TermReader;
import paike.formats.sheet.InputFile;

class WorkbooksTest {
    private static InputFile input(ExportFile file) {
        return new InputFile(file.name(), file.bytes());
    }

    private static void assertReadsBack(Term term, Locale locale) {
        Term again = Inputs.accepted(Inputs.read(List.of(input(TermWorkbook.of(term, "term", locale)))));

        assertThat(again.config()).isEqualTo(term.config());
        assertThat(again.subjects()).isEqualTo(term.subjects());
        assertThat(again.wishes()).isEqualTo(term.wishes().stream().distinct().toList());
        assertThat(again.rooms()).isEqualTo(term.rooms());
        assertThat(again.teachers()).isEqualTo(term.teachers());
        assertThat(again.smallClasses()).isEqualTo(term.smallClasses());
    }

    @ParameterizedTest
    @ValueSource(strings = {"zh", "en"})
    void theTemplatesImportAsATermThatExportsAsItself(String language) {
        Locale locale = Locale.forLanguageTag(language);
        Reading reading = Inputs.read(Stream.of(SheetKind.values())
                .map(kind -> input(Templates.of(kind, locale)))
                .toList());
        Term term = Inputs.accepted(reading);

        assertThat(reading.sheets()).extracting(SheetPreview::kind).containsExactly(SheetKind.values());
        assertThat(reading.warnings()).isEmpty();
        assertThat(term.config().calendar().makeUpDays()).hasSize(1);
        assertReadsBack(term, locale);
    }

    @Test
    void aTemplateKeepsRangesTextAndOffersLists() throws IOException {
        try (Workbook book =
                Spreadsheets.open(Templates.of(SheetKind.WISHES, Locale.CHINESE).bytes())) {
            Sheet sheet = book.getSheetAt(0);

            assertThat(sheet.getColumnStyle(2).getDataFormatString()).isEqualTo("@");
            assertThat(sheet.getDataValidations()
                            .get(5)
                            .getValidationConstraint()
                            .getExplicitListValues())
                    .containsExactly("不可排", "尽量不排", "优先");
        }
    }

    @Test
    void awkwardTextReadsBack() {
        assertReadsBack(Inputs.term("""
                教学班编号,课程名称,任课教师,教师工号,班级,周次,周学时,排课学时
                007,=1+1,王颖;Yuta Suzuki,0012;无,会计24(1);../x,1-16,2,
                1-16,<b>_x0041_,王颖,0013,145191(23),10,0,
                合计1,实习,,0099,,,,0
                """), Locale.CHINESE);
    }

    @Test
    void theRealTermsReadBack() {
        assertReadsBack(Inputs.accepted(Inputs.read(RealTerms.college())), Locale.CHINESE);
        assertReadsBack(
                Inputs.accepted(TermReader.into(RealTerms.UNIVERSITY).read(RealTerms.university())), Locale.ENGLISH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "csv"})
    void faultyCellsAreMarkedInACopyThatCanBeCorrected(String kind) throws IOException {
        List<List<String>> rows = Spreadsheets.rows("教学任务\n课程名称|周次|周学时\n数学|1-16|4\n=英语|前八周|2");
        InputFile file = kind.equals("csv")
                ? Spreadsheets.delimited(rows, ',', "\n", "GBK")
                : Spreadsheets.workbook(kind.equals("xls"), book -> Spreadsheets.sheet(book, "任务", rows));

        ExportFile marked = MarkedWorkbook.of(
                        List.of(file), Inputs.read(List.of(file)).faults(), Locale.CHINESE)
                .get(0);

        ByteArrayOutputStream corrected = new ByteArrayOutputStream();
        try (Workbook book = Spreadsheets.open(marked.bytes())) {
            Cell faulty = book.getSheetAt(0).getRow(3).getCell(1);
            assertThat(faulty.getCellStyle().getFillPattern()).isEqualTo(FillPatternType.SOLID_FOREGROUND);
            assertThat(faulty.getCellComment().getString().getString()).contains("无法识别周次");
            assertThat(book.getSheetAt(0).getRow(2).getCell(1).getCellStyle().getFillPattern())
                    .isEqualTo(FillPatternType.NO_FILL);
            assertThat(book.getSheetAt(1).getRow(1).getCell(0).getHyperlink().getAddress())
                    .endsWith("!B4");
            faulty.setBlank();
            faulty.setCellValue("1-8");
            book.write(corrected);
        }
        Term term = Inputs.accepted(Inputs.read(List.of(new InputFile("corrected", corrected.toByteArray()))));
        assertThat(term.subjects()).extracting(Subject::course).containsExactly("数学", "=英语");
    }
}
