package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static paike.formats.fixture.Inputs.accepted;
import static paike.formats.fixture.Inputs.files;
import static paike.formats.fixture.Inputs.term;
import static paike.formats.fixture.Inputs.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import paike.core.model.Party;
import paike.core.model.Room;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.formats.column.SheetKind;
import paike.formats.fixture.Inputs;

class UpdateTest {
    private static final String HEADER = "教学班编号,课程名称,任课教师,班级,周次,周学时,指定时间\n";
    private static final String ROOMS = "教室编号,校区,座位数\nR1,东区,60\n";
    private static final String WISHES = "对象类型,对象,星期,要求\n教师,王颖,5,不可排\n教学班,B,4,优先\n";
    private static final String NEXT = HEADER + "A,数学,王颖,甲班,1-16,4,\nC,语文,王颖,甲班,1-16,2,\n";

    private final Term stored = term(ROOMS, WISHES, HEADER + "A,数学,王颖,甲班,1-16,2,周一1-2节\nB,英语,李四,乙班,1-16,2,\n");

    @Test
    void updatesByCodeAndKeepsPinsWishesAndUnlistedRows() {
        Reading reading = TermReader.into(stored).read(files(NEXT));

        assertThat(reading.changes())
                .containsExactly(new TableChanges(SheetKind.TASKS, List.of("C"), List.of("A"), List.of(), 1));
        assertThat(reading.term().subject("A").orElseThrow().fixedTimes()).containsExactly(new Time(1, 1, 2));
        assertThat(reading.term().wishes()).isEqualTo(stored.wishes());
        assertThat(warnings(reading)).contains("doubt.kept");
    }

    @Test
    void removesOnRequestOnlyFromTheTablesGiven() {
        Reading reading = TermReader.into(stored).removingMissing().read(files(NEXT));

        assertThat(reading.changes())
                .extracting(TableChanges::kind, TableChanges::removed)
                .containsExactly(
                        tuple(SheetKind.TASKS, List.of("B")), tuple(SheetKind.WISHES, List.of("教学班 B 周四 1-11 优先")));
        assertThat(reading.term().rooms()).isEqualTo(stored.rooms());
    }

    @Test
    void anAbsentColumnKeepsItsValuesAndNoneClearsAPin() {
        Term term =
                accepted(TermReader.into(stored).read(files("教室编号,座位数\nR1,70\n", "教学班编号,课程名称,周学时,指定时间\nA,数学,2,无\n")));

        assertThat(term.rooms()).containsExactly(new Room("R1", "", "东区", "", "", 70, true));
        assertThat(term.subject("A").orElseThrow().teachers()).containsExactly("王颖");
        assertThat(term.subject("A").orElseThrow().fixedTimes()).isEmpty();
    }

    @Test
    void theSameWishesAgainAddNothing() {
        assertThat(TermReader.into(stored).read(files(WISHES)).term()).isEqualTo(stored);
    }

    @Test
    void aTeacherWhoGetsAStaffNumberKeepsTheirSubjectsAndWishes() {
        Term term = accepted(TermReader.into(stored).read(files("教师工号,姓名\n0012,王颖\n")));

        assertThat(term.teachers()).extracting(Teacher::key).containsExactlyInAnyOrder("0012", "李四");
        assertThat(term.subject("A").orElseThrow().teachers()).containsExactly("0012");
        assertThat(term.wishesOf(Party.Kind.TEACHER, "0012")).hasSize(1);
    }

    @Test
    void tasksMayComeBeforeTheirRooms() {
        Reading tasks = Inputs.read("教学班编号,课程名称,周学时,指定教室\nA,数学,2,r1\nB,英语,2,R9\n");
        Reading rooms = TermReader.into(accepted(tasks)).read(files(ROOMS));

        assertThat(warnings(tasks)).contains("doubt.noRooms");
        assertThat(accepted(rooms).subject("A").orElseThrow().roomNeed().room()).isEqualTo("R1");
        assertThat(warnings(rooms)).containsExactly("doubt.storedUnknownRoom");
    }
}
