package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.formats.fixture.Inputs.faults;
import static paike.formats.fixture.Inputs.read;
import static paike.formats.fixture.Inputs.term;
import static paike.formats.fixture.Inputs.warnings;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import paike.core.model.Part;
import paike.core.model.RoomNeed;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;

class TasksTest {
    private static final String HEADER = "教学班编号,课程名称,任课教师,教师工号,教学班组成,教学班人数,周次,周学时\n";
    private static final String ROOMS = "教室编号,教室名称,校区,座位数\n0101,琴房（一）,东区,60\n";

    private static Subject only(Term term) {
        assertThat(term.subjects()).hasSize(1);
        return term.subjects().get(0);
    }

    @Test
    void readsEveryColumn() {
        Term term = term(ROOMS, """
                教学班编号,课程名称,课程编号,学分,任课教师,教师工号,教学班组成,教学班人数,开课周次学时,连排节次,排课学时,指定教室类型,指定教室,指定教学楼,指定时间,开课校区,开课院系
                007,声乐,01,0.25,王  颖、李四,0012;0013,甲班;乙班,40,1-8:3,3,24,琴房,琴房(一),一教,周二5-7节,东区,艺术学院
                """);

        assertThat(only(term))
                .isEqualTo(new Subject(
                        "007",
                        "声乐",
                        "01",
                        0.25,
                        List.of("0012", "0013"),
                        List.of("甲班", "乙班"),
                        40,
                        List.of(new Part(Weeks.range(1, 8), 3, 3)),
                        true,
                        new RoomNeed("琴房", "东区", "一教", "琴房（一）"),
                        List.of(new Time(2, 5, 7)),
                        "艺术学院"));
        assertThat(term.teacher("0012").orElseThrow().name()).isEqualTo("王颖");
    }

    @Test
    void theRowsOfOneCodeAddUpAndThoseWithNothingToScheduleDoNot() {
        Term term = term("教学班编号,课程名称,周次,周学时,连排节次,排课学时\nA,数学,1-8,2,,16\nB,实习,,,,0\nA,数学,5-8,3,3,12\nA,数学,9,2,2,0\n");

        assertThat(term.subject("A").orElseThrow().parts())
                .containsExactly(new Part(Weeks.range(1, 8), 2, 2), new Part(Weeks.range(5, 8), 3, 3));
        assertThat(term.subject("B").orElseThrow().scheduled()).isFalse();
    }

    @Test
    void reportsAllFaultsAtOnceWithTheirPlaces() {
        Reading reading = read(ROOMS, """
                教学班编号,课程名称,人数,周次,周学时,指定教室,指定时间
                A,数学,40,前八周,2,,
                B,,40,1-8,2,0102,
                C,英语,40.5,1-8,,,周六1-2节
                2.02E+11,语文,#N/A,1-8,2,,
                A,物理,40,1-8,2,,
                """);

        assertThat(faults(reading))
                .containsExactly(
                        "2 周次 value.weeks",
                        "3 课程名称 input.emptyCell",
                        "3 指定教室 input.unknownRoom",
                        "4 人数 value.whole",
                        "4 周学时 input.emptyCell",
                        "4 指定时间 input.offGrid",
                        "5 教学班编号 value.lostDigits",
                        "5 人数 input.errorValue",
                        "6 课程名称 input.contradiction");
        assertThat(reading.faults().get(0).describe().in(Locale.CHINESE)).startsWith("2.csv 第 2 行 D 列（周次）“前八周”：无法识别周次");
        assertThat(reading.term().rooms()).isEmpty();
    }

    @Test
    void withoutWeeksASubjectRunsAllTerm() {
        assertThat(term(HEADER + "A,数学,,,,,,2\nB,英语,,,,,3-18周,2\n")
                        .subject("A")
                        .orElseThrow()
                        .periods())
                .isEqualTo(36);
        assertThat(warnings(read("课程名称,周学时\n数学,2\n"))).contains("doubt.noWeeks");
    }

    @Test
    void weeksMayComeAsFirstLastAndOddOrEven() {
        Term term = term("课程名称,起始周,结束周,单双周,周学时\n数学,3,10,双,2\n英语,9,,,2\n");

        assertThat(term.subjects())
                .extracting(subject -> subject.parts().get(0).weeks().toString())
                .containsExactly("4-10(双)", "9-10");
        assertThat(faults(read("课程名称,周次,单双周,周学时\n数学,1-15(单),双周,2\n"))).containsExactly("2 单双周 value.noWeeks");
    }

    @Test
    void aLostNumberIsNeverSilentlyNothing() {
        assertThat(warnings(read(HEADER + "A,数学,,,,NaN,1,2\n"))).contains("doubt.placeholder.all");
        assertThat(only(term("课程名称,周学时,选课人数,课容量\n数学,2,0,80\n")).ownHeadCount()).isEqualTo(80);
    }

    @Test
    void oneNameWithTwoNumbersIsTwoPeopleAndThenNeedsItsNumber() {
        String namesakes = HEADER + "A,数学,王颖,01,,,1,2\nB,英语,王颖,02,,,1,2\nC,语文,,,,,1,2\nD,物理,待定,,,,1,2\n";

        assertThat(term(namesakes).subjects())
                .extracting(Subject::teachers)
                .containsExactly(List.of("01"), List.of("02"), List.of(), List.of());
        assertThat(faults(read(namesakes + "E,化学,王颖,,,,1,2\n"))).containsExactly("6 任课教师 input.whichTeacher");
    }

    @Test
    void aNameAloneOrANumberWithoutItsZerosIsTheSamePerson() {
        Term term = term(HEADER + "A,数学,王 颖,,,,1,2\nB,英语,王颖,12,,,1,2\n", "教师工号,姓名\n0012,王颖\n");

        assertThat(term.subjects()).extracting(Subject::teachers).containsOnly(List.of("0012"));
    }

    @Test
    void namesAndNumbersMustPair() {
        assertThat(faults(read(HEADER + "A,数学,张三;李四,01,,,1,2\n"))).containsExactly("2 教师工号 input.staffNumbers");
    }

    @Test
    void aNumberInBracketsIsASizeUnlessItNumbersTheClass() {
        Term term = term(HEADER + "A,数学,,,145191(23);法学1班（31人）,,1,2\nB,英语,,,会计24(1);会计24(12);2024环境设计(景观方向),,1,2\n");

        assertThat(term.smallClasses())
                .extracting(SmallClass::code)
                .containsExactly("145191", "法学1班", "会计24(1)", "会计24(12)", "2024环境设计(景观方向)");
        assertThat(term.headCount(term.subject("A").orElseThrow())).isEqualTo(54);
    }

    @Test
    void aClassIsOneHoweverItIsTyped() {
        Term term = term(HEADER + "A,数学,,,会计1班 会计2班,,1,2\nB,英语,,,会计１班,,1,2\n");

        assertThat(term.smallClasses()).extracting(SmallClass::code).containsExactly("会计1班", "会计2班");
        assertThat(faults(read(HEADER + "A,数学,,,会计1、2班,,1,2\n"))).containsExactly("2 教学班组成 input.classShorthand");
    }

    @Test
    void teachersWhoTakeTurnsAreJoinedButDoubledHoursAreRefused() {
        String first = HEADER + "A,数学,张三,,甲班,,1-8,2\n";

        assertThat(only(term(first + "A,数学,李四,,甲班,,9-16,2\n")).teachers()).containsExactly("张三", "李四");
        assertThat(faults(read(first + "A,数学,李四,,甲班,,1-8,2\n"))).containsExactly("3 任课教师 input.teacherRows");
        assertThat(faults(read(first + "A,数学,张三,,乙班,,9-16,2\n"))).containsExactly("3 教学班组成 input.contradiction");
        assertThat(warnings(read(first + "A,数学,张三,,甲班,,1-8,2\n"))).contains("doubt.repeatedRow.all");
    }

    @Test
    void mergedCellsSavedAsCsvContinueTheSubject() {
        Subject subject = only(term(HEADER + "A,数学,张三,,甲班,40,1-8,2\n,,,,乙班,,,\n,,,,,,9-10,\n"));

        assertThat(subject.smallClasses()).containsExactly("甲班", "乙班");
        assertThat(subject.periods()).isEqualTo(20);
    }

    @Test
    void aSectionNumberCountsWithinItsCourse() {
        Term term = term("课程号,课序号,课程名,周学时\nM1,01,数学,2\nE1,01,英语,2\nE1,02,英语,2\n");

        assertThat(term.subjects()).extracting(Subject::code).containsExactly("M1-01", "E1-01", "E1-02");
    }

    @Test
    void madeUpCodesSurviveNewOrderHoursAndTeachers() {
        String header = "课程名称,教师,班级,周次,周学时\n";
        Term before =
                term(header + "数学,张三,甲班;乙班,1-8,2\n数学,张三,甲班;乙班,9-16,4\n数学,张三,丙班,1-8,2\n篮球,李四,,1-8,2\n篮球,李四,,1-8,2\n");
        Term after = term(header + "篮球,李四,,1-9,2\n数学,王五,丙班,1-8,4\n篮球,李四,,1-9,2\n数学,张三,乙班、甲班,1-8,2\n");

        assertThat(before.subjects()).hasSize(4);
        assertThat(after.subjects())
                .extracting(Subject::code)
                .hasSameElementsAs(before.subjects().stream().map(Subject::code).toList());
    }

    @Test
    void warnsLoudlyWithoutTeachersOrClasses() {
        assertThat(read("课程名称,周学时,谁来上\n数学,2,张三\n").warnings())
                .filteredOn(Warning::loud)
                .extracting(warning -> warning.message().key())
                .containsExactly("doubt.noTeachers", "doubt.noClasses");
    }

    @Test
    void aSubjectInTwoFilesIsNotDoubled() {
        String tasks = HEADER + "A,数学,,,,,1-8,2\n";

        assertThat(only(term(tasks, tasks, tasks + "\n")).periods()).isEqualTo(16);
        assertThat(faults(read(tasks, tasks.replace("1-8", "1-9")))).containsExactly("2 教学班编号 input.codeTwice");
    }

    @Test
    void refusesWhatTheDatabaseCouldNotHold() {
        assertThat(faults(read(HEADER + "A".repeat(101) + "," + "课".repeat(201) + ",,,,,1,2\n")))
                .containsExactly("2 教学班编号 input.tooLong", "2 课程名称 input.tooLong");
    }
}
