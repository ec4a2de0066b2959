package paike.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import paike.formats.fixture.Inputs;
import paike.formats.input.Reading;
import paike.formats.weekly.Perspective;

class CalendarExportTest {
    private static final String TASKS =
            "教学班编号,课程名称,任课教师,班级,周次,周学时,指定教室类型\nA,\"数学, 上; 😀%s\",王颖,甲班;乙班,1-7,2,不排教室\n".formatted("长".repeat(60));
    private static final String SETTINGS = "设置项,设置值\n第一周星期一,2026-09-07\n每周上课天数,6\n时间段,1-2\n";
    private static final String BELLS = """
            起始日期,节次,开始时间,结束时间
            ,1,08:00,08:45
            ,2,08:55,09:40
            2026-10-08,1,08:30,09:15
            2026-10-08,2,09:25,10:10
            """;
    private static final String DAYS = "日期,结束日期,安排,上哪天的课\n2026-10-01,2026-10-07,放假,\n2026-10-10,,调休,2026-10-06\n";

    private static ExportFile calendar(Scope scope, String rows, String... sheets) {
        String timetable = "subject,weeks,day,first_period,last_period,room\n" + rows;
        Reading reading = Inputs.read(
                Stream.concat(Stream.of(TASKS, timetable), Stream.of(sheets)).toArray(String[]::new));
        return new TimetableExport(
                        Inputs.accepted(reading),
                        reading.timetable().placements(),
                        new Edition("T", "", 3, Instant.EPOCH),
                        Locale.CHINESE)
                .download(ExportFormat.ICS, scope, TimetableExport.Form.GRID);
    }

    private static List<String> values(String property, String rows, String... sheets) {
        return new String(
                        calendar(Scope.one(Perspective.CLASS, "甲班"), rows, sheets)
                                .bytes(),
                        UTF_8)
                .replace("\r\n ", "")
                .lines()
                .filter(line -> line.startsWith(property + ":"))
                .map(line -> line.substring(property.length() + 1))
                .toList();
    }

    @Test
    void oddWeeksAMakeUpDayAndNewBellTimesFallRight() {
        String tuesdays = "A,1-7(单),2,1,2,\n";

        assertThat(values("DTSTART", tuesdays, SETTINGS, BELLS, DAYS))
                .containsExactly("20260908T000000Z", "20260922T000000Z", "20261010T003000Z", "20261020T003000Z");
        assertThat(values("DTEND", tuesdays, SETTINGS, BELLS, DAYS))
                .startsWith("20260908T014000Z")
                .endsWith("20261020T021000Z");
    }

    @Test
    void aHolidayAndAMakeUpDayLoseTheirOwnLessons() {
        assertThat(values("DTSTART", "A,3-6,6,1,2,\n", SETTINGS, DAYS))
                .containsExactly("20260926T000000Z", "20261017T000000Z");
    }

    @Test
    void timesFollowTheZonesSummerTime() {
        assertThat(values("DTSTART", "A,7-8,1,1,2,\n", SETTINGS + "时区,Europe/Berlin\n"))
                .containsExactly("20261019T060000Z", "20261026T070000Z");
    }

    @Test
    void uidsAreUniqueAndSurviveAMove() {
        List<String> before = values("UID", "A,1-7,1,1,2,\nA,1-7,3,1,2,\n", SETTINGS);

        assertThat(before).hasSize(14).doesNotHaveDuplicates();
        assertThat(values("UID", "A,1-3,2,1,2,\nA,4-7,1,1,2,\nA,1-7,5,1,2,\n", SETTINGS))
                .isEqualTo(before);
    }

    @Test
    void textIsEscapedAndFoldedAtWholeCharacters() {
        String text = new String(
                calendar(Scope.one(Perspective.TEACHER, "王颖"), "A,1,1,1,2,\n", SETTINGS)
                        .bytes(),
                UTF_8);

        assertThat(text.split("\r\n"))
                .allMatch(line -> line.getBytes(UTF_8).length <= 75)
                .contains("SEQUENCE:3");
        assertThat(values("SUMMARY", "A,1,1,1,2,\n", SETTINGS)).containsExactly("数学\\, 上\\; 😀" + "长".repeat(60));
    }

    @Test
    void allCalendarsComeInOneArchive() throws IOException {
        byte[] archive =
                calendar(Scope.all(Perspective.CLASS), "A,1,1,1,2,\n", SETTINGS).bytes();

        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            assertThat(List.of(zip.getNextEntry().getName(), zip.getNextEntry().getName()))
                    .containsExactly("甲班.ics", "乙班.ics");
        }
    }

    @Test
    void needsTheFirstMonday() {
        assertThatThrownBy(() -> calendar(Scope.all(Perspective.CLASS), "A,1,1,1,2,\n"))
                .hasMessageContaining("--first-monday");
    }
}
