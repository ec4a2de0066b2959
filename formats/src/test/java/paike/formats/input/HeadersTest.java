package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.formats.fixture.Inputs.faults;
import static paike.formats.fixture.Inputs.read;
import static paike.formats.fixture.Inputs.term;
import static paike.formats.fixture.Inputs.warnings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.model.Config;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.formats.column.Column;
import paike.formats.column.Heading;
import paike.formats.fixture.Inputs;
import paike.formats.sheet.InputFile;

class HeadersTest {
    private static final String ROW = "A,数学,张三,甲班,40,1-16,4\n";
    private static final String CLEAN = "教学班编号,课程名称,任课教师,教学班组成,教学班人数,周次,周学时\n" + ROW;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "教学班号,课程名,任课老师,上课班级,上课人数,上课周次,周学时",
                "教学班号,课程,上课教师,班级,课容量,起止周,周学时",
                "*教学班编号,课程 名称*,\"任课\n教师\",教学班组成（多个班级用分号分隔）,人数(人),上课周：,周　学　时",
                "Subject,Course,Teachers,Classes,Head count,Weeks,periods_per_week",
                "教学任务号,课程中文名称,授课老师姓名,授课对象,计划选课人数,行课周次,每周上课学时",
                "教学班编号 Code,课程名称 Course,任课教师 Teacher,班级 Class,人数 Size,周次 Weeks,周学时 Hours"
            })
    void anyWordingReadsTheSame(String header) {
        assertThat(term(header + "\n" + ROW)).isEqualTo(term(CLEAN));
    }

    @Test
    void tellsHowEachColumnWasRead() {
        Reading reading = read("课程名称,周学时,教师职称,教师所在院系,主讲人,总学时\n数学,4.0,教授,理学院,张三,64\n");
        SheetPreview sheet = reading.sheets().get(0);

        assertThat(sheet.headings())
                .extracting(Heading::column)
                .containsExactly(Column.COURSE, Column.HOURS, null, null, Column.TEACHER_NAMES, null);
        assertThat(sheet.headings().get(4))
                .isEqualTo(new Heading(5, "主讲人", Column.TEACHER_NAMES, Heading.How.KEY_WORDS, "张三"));
        assertThat(sheet.firstRows().get(0)).containsEntry(Column.HOURS, "4").containsEntry(Column.WEEKS, "1-16");
        assertThat(warnings(reading)).containsOnlyOnce("doubt.keyWords", "doubt.ignoredColumns");
    }

    @Test
    void examSeatsAreNeverSeats() {
        assertThat(faults(read("教室编号,考场容纳,容量(考试)\nR1,30,30\n"))).containsExactly("1 最大上课容纳人数 input.missingColumn");
        assertThat(term("教室编号,考场容纳,有效座位数\nR1,30,60\n").rooms().get(0).seats()).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({"课程名称, 课程名称", "周学时, 周学时"})
    void aMissingColumnIsNamedAndTheSheetIsNotTakenForAnother(String header, String named) {
        assertThat(faults(read(CLEAN.replace(header, "甲").replace("教学班组成", "班级名称"))))
                .containsExactly("1 " + named + " input.missingColumn");
    }

    @Test
    void twoColumnsThatDisagreeAreRefusedButNumberedTeachersAreJoined() {
        assertThat(faults(read("课程名称,周学时(理论),周学时(实验)\n数学,2,1\n"))).containsExactly("1 周学时(实验) input.columnTwice");
        assertThat(term("课程名称,周学时,教师1,教师2\n数学,2,张三,李四\n").teachers()).hasSize(2);
    }

    @Test
    void columnsCanBeAssignedOrIgnored() {
        List<InputFile> files = Inputs.files("甲,乙,丙,班级\n数学,4,张三,某班\n");
        var reader = TermReader.into(Config.DEFAULT)
                .withColumns(Map.of("甲", "tasks.course", " 乙*", "周学时", "丙", "teachers", "班级", Column.IGNORE));

        Term term = Inputs.accepted(reader.read(files));

        assertThat(term.subjects().get(0).teachers()).containsExactly("张三");
        assertThat(term.smallClasses()).isEmpty();
    }

    @Test
    void anUnrecognisedSheetStillShowsItsHeaders() {
        Reading reading = read("账目\n甲,乙\n1,2\n");

        assertThat(faults(reading)).containsExactly("2 input.unrecognised");
        assertThat(reading.sheets().get(0).headings()).extracting(Heading::text).containsExactly("甲", "乙");
    }

    @Test
    void titlesNotesBlankRowsRepeatedHeadersAndTotalsAreLeftOut() {
        String dressed = "2026年秋季教学任务,,,,,,\n\n说明：带*的课程名称必填\n" + CLEAN + ",,,,,,\n" + CLEAN.replace(ROW, "")
                + "合计,,,,40,,4\n制表人：王颖,,,审核：李四,,,\n";

        assertThat(term(dressed)).isEqualTo(term(CLEAN));
    }

    @Test
    void aCollegesSubtotalIsNoSubject() {
        String tasks = "开课学院,课程名称,周学时\n理学院,综合计算,4\n理学院,小计,4\n,全校合计,4\n,总计 共1门,4\n";

        assertThat(term(tasks).subjects()).extracting(Subject::course).containsExactly("综合计算");
    }

    @Test
    void aCoursesCapacityIsItsHeadCountButARoomsIsNot() {
        assertThat(term("课程名称,周学时,教室容量,课程容量\n数学,2,120,80\n").subjects())
                .extracting(Subject::ownHeadCount)
                .containsExactly(80);
    }

    @Test
    void aRowIsNotDroppedForItsName() {
        assertThat(term("课程名称,周学时\nTotal Quality Management,2\n数据汇总,2\n合计,4\n").subjects())
                .hasSize(2);
        assertThat(term("教室编号,座位数\n#A1,40\n").rooms()).hasSize(1);
    }

    @Test
    void aListWithoutQuotesDoesNotShiftItsRowUnseen() {
        assertThat(faults(read(CLEAN + "B,英语,李四,甲班,乙班,40,1-16,4\n"))).containsExactly("3 input.rowTooLong");
    }

    @ParameterizedTest
    @EnumSource(Column.class)
    void eachColumnIsKnownByTheHeadersThatPaikeWrites(Column column) {
        assertThat(Column.named(column.header(Locale.CHINESE)))
                .filteredOn(other -> other.kind() == column.kind())
                .containsExactly(column);
        assertThat(Column.named(column.header(Locale.ENGLISH)))
                .filteredOn(other -> other.kind() == column.kind())
                .containsExactly(column);
    }
}
