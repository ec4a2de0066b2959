package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static paike.formats.fixture.Inputs.accepted;
import static paike.formats.fixture.Inputs.faults;
import static paike.formats.fixture.Inputs.warnings;
import static paike.formats.fixture.Spreadsheets.rows;
import static paike.formats.fixture.Spreadsheets.sheet;
import static paike.formats.fixture.Spreadsheets.workbook;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.model.Room;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.formats.column.SheetKind;
import paike.formats.fixture.Inputs;
import paike.formats.fixture.Spreadsheets;
import paike.formats.sheet.InputFile;

class FileKindsTest {
    private static final List<List<String>> TASKS = rows("""
            教学班编号|课程名称|任课教师|教学班组成|周次|周学时
            202420251101|数学|张三|甲班;乙班|1-16|4
            0012|"英语", <b>|李四|甲班,丙班|2-8(双)|2
            """);
    private static final Term CLEAN = accepted(read(Spreadsheets.delimited(TASKS, ',', "\n", "UTF-8")));

    private static Reading read(InputFile file) {
        return Inputs.read(List.of(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GBK", "GB18030", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
    void textInAnyEncodingSeparatorAndLineEnd(String charset) {
        for (char separator : ",;\t".toCharArray()) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                assertThat(accepted(read(Spreadsheets.delimited(TASKS, separator, lineEnd, charset))))
                        .isEqualTo(CLEAN);
            }
        }
        assertThat(CLEAN.subjects()).extracting(Subject::code).containsExactly("202420251101", "0012");
    }

    @ParameterizedTest
    @CsvSource({"Big5, 陳教授與張老師數學課", "windows-1252, Renée Müller"})
    void anotherCodePageIsRefusedAndNotMisread(String charset, String name) {
        InputFile file =
                Spreadsheets.delimited(rows("course|periods_per_week|teachers\nA|2|" + name), ',', "\n", charset);

        assertThat(faults(read(file))).containsExactly("0 sheet.encoding");
    }

    @Test
    void aWebPageWithMergedCellsAndLineBreaks() {
        String merged =
                "<table><tr><th>课程名称<th>任课教师<th>周次<th>周学时<tr><td rowspan=2>数学<td rowspan=2>张三<br>李四<td>1-8<td>&nbsp;2<tr><td>9<td>4</table>";
        Subject subject = Inputs.term(merged).subjects().get(0);

        assertThat(subject.teachers()).containsExactly("张三", "李四");
        assertThat(subject.periods()).isEqualTo(20);
        assertThat(accepted(read(Spreadsheets.html(TASKS, "GBK")))).isEqualTo(CLEAN);
    }

    @Test
    void anXmlSpreadsheet() {
        String xml = """
                <?xml version="1.0"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Worksheet ss:Name="教室"><Table>
                <Row><Cell><Data ss:Type="String">教室编号</Data></Cell><Cell ss:Index="3"><Data ss:Type="String">座位数</Data></Cell></Row>
                <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">01</Data></Cell><Cell><Data ss:Type="Number">60.0</Data></Cell></Row>
                </Table></Worksheet></Workbook>
                """;

        assertThat(Inputs.term(xml).rooms()).containsExactly(new Room("01", "", "", "", "", 60, true));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneWorkbookMayHoldAllSheetsAmongOthers(boolean old) {
        Reading reading = read(workbook(old, book -> {
            sheet(book, "透视", rows("课程名称|求和项:周学时\n数学|4"));
            sheet(book, "说明", rows("列|说明\n课程名称|必填\n周学时|必填"));
            sheet(book, "旧", rows("课程名称|周学时\n旧课|2"));
            book.setSheetHidden(2, true);
            sheet(book, "甲", TASKS);
            sheet(book, "乙", rows("教室编号|座位数\nR1|60"));
            book.createSheet("空");
        }));

        assertThat(accepted(reading).subjects()).isEqualTo(CLEAN.subjects());
        assertThat(reading.sheets())
                .extracting(SheetPreview::kind)
                .containsExactly(null, null, null, SheetKind.TASKS, SheetKind.ROOMS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cellsGiveWhatWasMeant(boolean old) {
        Reading reading = read(workbook(old, book -> {
            Row row = sheet(book, "任务", rows("教学班编号|课程名称|学分|周次|周学时\n12|x|0.25|x|x"))
                    .getRow(1);
            Spreadsheets.format(row.getCell(0), "0000");
            row.getCell(1).setCellFormula("\"数\"&\"学\"");
            Spreadsheets.format(row.getCell(2), "0");
            row.getCell(3).setCellValue(LocalDate.of(2026, 1, 16));
            Spreadsheets.format(row.getCell(3), "m\"月\"d\"日\"");
            row.getCell(4).setCellFormula("2*2");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        }));

        assertThat(accepted(reading).subjects())
                .extracting(Subject::code, Subject::course, Subject::credit, Subject::periods)
                .containsExactly(tuple("0012", "数学", 0.25, 64));
        assertThat(warnings(reading)).contains("doubt.date.all");
    }

    /** Chinese Excel gives a typed 1-16 the built-in format 58, whose pattern no file spells out. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDateInABuiltInChineseFormatIsADate(boolean old) {
        Reading weeks = read(withChineseDate(old, "周次|课程名称|周学时\nx|数学|2"));
        Reading code = read(withChineseDate(old, "教室编号|座位数\nx|60"));

        assertThat(accepted(weeks).subjects().get(0).parts().get(0).weeks()).hasToString("1-16");
        assertThat(faults(code)).containsExactly("2 教室编号 value.codeBecameDate");
    }

    private static InputFile withChineseDate(boolean old, String rows) {
        return workbook(old, book -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat((short) 58);
            Row row = sheet(book, "表", rows(rows)).getRow(1);
            row.getCell(0).setCellValue(LocalDate.of(2026, 1, 16));
            row.getCell(0).setCellStyle(style);
        });
    }

    @Test
    void whatExcelDestroyedIsRefused() {
        Reading reading = read(workbook(false, book -> {
            Row row = sheet(book, "任务", rows("教学班编号|课程名称|班级|周次|周学时\nx|数学|11月1日|111100"))
                    .getRow(1);
            row.getCell(0).setCellValue(2024202511017001234.0);
            row.createCell(4).setCellFormula("2*2");
        }));

        assertThat(faults(reading))
                .containsExactly(
                        "2 教学班编号 value.lostDigits",
                        "2 班级 value.codeBecameDate",
                        "2 周次 input.bitsAsNumber",
                        "2 周学时 input.noResult");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mergedCellsSpanAHeaderAndASubjectsRows(boolean old) {
        Term term = accepted(read(workbook(old, book -> {
            Sheet sheet = sheet(book, "任务", rows("""
                    教学班编号|课程名称|教师||周次|周学时
                    ||工号|姓名||
                    A|数学|01|张三|1-8|2
                    ||02|李四||
                    B|英语|03|王五|1-8|4
                    ||||9|
                    """));
            Stream.of(
                            "A1:A2", "B1:B2", "C1:D1", "E1:E2", "F1:F2", "A3:A4", "B3:B4", "E3:E4", "F3:F4", "A5:A6",
                            "B5:B6", "F5:F6")
                    .forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
        })));

        assertThat(term.subjects())
                .extracting(Subject::teachers, Subject::periods)
                .containsExactly(tuple(List.of("01", "02"), 16), tuple(List.of("03"), 36));
    }

    @Test
    void aFileThatIsNoSheetIsNamedAsSuch() {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        byte[] cutOff =
                Arrays.copyOf(workbook(false, book -> sheet(book, "任务", TASKS)).bytes(), 2000);

        assertThat(faults(read(new InputFile("a.xlsx", noise)))).containsExactly("0 sheet.notASheet");
        assertThat(faults(read(new InputFile("a.xlsx", cutOff)))).containsExactly("0 sheet.damaged");
        assertThat(faults(Inputs.read("", "%PDF-1.7 x", "<html>请先登录</html>", "课程名称,周学时\n\"数学,2\n")))
                .containsExactly("0 sheet.empty", "0 sheet.notASheet", "0 sheet.noTable", "0 sheet.quote");
    }

    @Property(seed = "3", tries = 150)
    void aDamagedFileGivesATermOrFaults(@ForAll long seed) {
        Random random = new Random(seed);
        InputFile sound = switch (random.nextInt(4)) {
            case 0 -> Spreadsheets.delimited(TASKS, ',', "\n", "GBK");
            case 1 -> Spreadsheets.html(TASKS, "UTF-8");
            default -> workbook(random.nextBoolean(), book -> sheet(book, "任务", TASKS));
        };
        byte[] bytes = sound.bytes();
        IntStream.range(0, 3).forEach(i -> bytes[random.nextInt(bytes.length)] = (byte) random.nextInt());

        Reading reading = read(sound);

        assertThat(faults(reading).isEmpty()).isEqualTo(!reading.changes().isEmpty());
    }
}
