package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static paike.formats.fixture.Inputs.faults;
import static paike.formats.fixture.Inputs.read;
import static paike.formats.fixture.Inputs.term;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import paike.core.model.Config;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;

class OtherSheetsTest {
    private static final String TASKS = "教学班编号,课程名称,任课教师,教师工号,班级,周次,周学时,开课校区,开课院系\nA,数学,王颖,0012,甲班,1-16,2,西区,理学院\n";
    private static final String ROOMS = "教室编号,教室名称,校区,座位数,是否启用\n0101,一教101,东区,60,\nW1,一教101,西区,40,是\nW2,库房,西区,,否\n";

    @Test
    void readsRoomsClassesAndTeachers() {
        Term term = term("工号,姓名,院系,邮箱\n0012,王  颖,理学院,wang@example.edu\n", TASKS, "班级名称,班级人数,院系\n甲班,31,理学院\n", ROOMS);

        assertThat(term.rooms())
                .extracting(Room::code, Room::seats, Room::enabled)
                .containsExactly(tuple("0101", 60, true), tuple("W1", 40, true), tuple("W2", 0, false));
        assertThat(term.teachers()).containsExactly(new Teacher("0012", "王颖", "理学院", "wang@example.edu"));
        assertThat(term.headCount(term.subjects().get(0))).isEqualTo(31);
    }

    @Test
    void aRoomWithoutACodeGoesByItsNameAndACodeIsUsedOnce() {
        assertThat(term("教室名称,校区,容量\n101,东区,9\n101,西区,9\n102,西区,9\n").rooms())
                .extracting(Room::code)
                .containsExactly("东区101", "西区101", "102");
        assertThat(faults(read(ROOMS + "W1,别处,西区,40,是\n"))).containsExactly("5 教室编号 input.codeTwice");
    }

    @Test
    void readsWishes() {
        Term term = term(TASKS, ROOMS, """
                对象类型,对象,周次,星期,节次,要求
                教师,王颖,,周一,,不可排
                班级,甲班,1-8周,二、四,0102,尽量不排
                教室,101,,Fri,3月4日,优先
                全校,,,3,下午,closed
                """);

        assertThat(term.wishes())
                .containsExactly(
                        new Wish(Party.Kind.TEACHER, "0012", Weeks.ALL, new Time(1, 1, 11), Wish.Strength.CLOSED),
                        new Wish(
                                Party.Kind.SMALL_CLASS,
                                "甲班",
                                Weeks.range(1, 8),
                                new Time(2, 1, 2),
                                Wish.Strength.AVOID),
                        new Wish(
                                Party.Kind.SMALL_CLASS,
                                "甲班",
                                Weeks.range(1, 8),
                                new Time(4, 1, 2),
                                Wish.Strength.AVOID),
                        new Wish(Party.Kind.ROOM, "0101", Weeks.ALL, new Time(5, 3, 4), Wish.Strength.PREFER),
                        new Wish(Party.Kind.EVERYONE, "", Weeks.ALL, new Time(3, 5, 8), Wish.Strength.CLOSED));
    }

    @Test
    void aWishMustNameExactlyOneTarget() {
        assertThat(faults(read(TASKS, ROOMS, "对象类型,对象,星期,要求\n教师,李四,1,不可排\n教室,一教101,1,不可排\n教师,0012,1,随便\n")))
                .containsExactly("2 对象 input.unknownTarget", "3 对象 input.whichTarget", "4 要求 column.oneOf");
    }

    @Test
    void readsATimetableWithItsRowsAndLeavesItsRulesToTheChecks() {
        Reading reading = read(TASKS, ROOMS, "教学班编号,课程名称,周次,星期,节次,教室\nA,数学,1-8周,周一,第1-2节,一教101\n\nZ,他课,9,周日,3-4,X\n");

        assertThat(reading.timetable().placements())
                .containsExactly(
                        new Placement("A", Weeks.range(1, 8), new Time(1, 1, 2), "W1"),
                        new Placement("Z", Weeks.of(9), new Time(7, 3, 4), "X"));
        assertThat(reading.timetable().rows()).containsExactly(2, 4);
    }

    @Test
    void readsSettingsBellTimesAndTheCalendar() {
        Config config = term(
                        "设置项,设置值\n时间段权重,1;0.25\n时间段,1|2\n每周上课天数,6\n第一周星期一,2026/9/7\n时区,Asia/Urumqi\n评价权重,evenings=5\n",
                        "起始日期,节次,开始时间,结束时间\n,1,8:00,8:45\n,第2节,14:30,15:15\n",
                        "日期,结束日期,安排,上哪天的课\n2026-10-01,2026年10月2日,放假,\n2026-10-10,,调休,2026-10-02\n")
                .config();

        assertThat(config.grid()).isEqualTo(Grid.parse(6, "1|2"));
        assertThat(config.slotWeights()).containsExactly(1.0, 0.25);
        assertThat(config.criterionWeights()).isEqualTo(Map.of("evenings", 5.0));
        assertThat(config.calendar().firstMonday()).isEqualTo("2026-09-07");
        assertThat(config.calendar().zone()).hasToString("Asia/Urumqi");
        assertThat(config.calendar().bellTimes().get(0).periods().get(1).start())
                .isEqualTo("14:30");
        assertThat(config.calendar().holidays()).hasSize(2);
        assertThat(config.calendar().makeUpDays())
                .isEqualTo(Map.of(LocalDate.of(2026, 10, 10), LocalDate.of(2026, 10, 2)));
    }

    @Test
    void refusesSettingsThatCannotHold() {
        Reading reading = read(
                "设置项,设置值\n第一周星期一,2026-09-08\n评价权重,luck=1\n",
                "节次,开始时间,结束时间\n1,11:00,11:45\n2,2:00,2:45\n",
                "日期,安排\n01/10/2026,放假\n");

        assertThat(faults(reading))
                .containsExactlyInAnyOrder(
                        "2 设置值 model.notMonday",
                        "3 设置值 solve.unknownCriterion",
                        "3 节次 input.bellsMissing",
                        "3 开始时间 input.bellOverlap",
                        "2 日期 value.dayOrMonth");
    }
}
