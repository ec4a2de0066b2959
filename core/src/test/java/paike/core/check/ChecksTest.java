package paike.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.fixture.RandomTerms;
import paike.core.fixture.RandomTimetables;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.RoomNeed;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.model.Wish;

/** Each test plants one fault in a timetable that passes every check. */
class ChecksTest {

    private final Term term = term().room("R1", 60)
            .room("R2", 60)
            .room("small", 29)
            .room(new Room("lab", "", "", "", "Lab", 60, true))
            .room(new Room("shut", "", "", "", "", 60, false))
            .with(subject("joint").classes("A", "B").teachers("T1"))
            .with(subject("single").classes("B").teachers("T2"))
            .with(subject("other").classes("C").teachers("T3", "T1"))
            .with(subject("elective").hours(4).withoutRoom())
            .with(subject("pinned").hours(4).fixedAt(5, 1, 2).needs(new RoomNeed("Lab", "", "", "")))
            .wish(Party.Kind.TEACHER, "T2", Wish.Strength.CLOSED, 4, 1, 11)
            .wish(Party.Kind.ROOM, "R2", Wish.Strength.CLOSED, 5, 10, 10)
            .build();

    private final List<Placement> timetable = new ArrayList<>(List.of(
            at("joint", 1, 1, 2, "R1"),
            at("single", 2, 1, 2, "R1"),
            at("other", 3, 1, 2, "R1"),
            at("elective", 1, 1, 2, ""),
            at("elective", 2, 1, 2, ""),
            at("pinned", 5, 1, 2, "lab"),
            at("pinned", 1, 1, 2, "lab")));

    private Violation planted(int row, Placement changed, Check check, Integer... rows) {
        List<Placement> faulty = new ArrayList<>(timetable);
        faulty.set(row, changed);
        List<Violation> found = Checks.of(term, faulty).broken();
        assertThat(found).hasSize(1);
        assertThat(found.get(0).check()).isEqualTo(check);
        assertThat(found.get(0).placements()).containsExactly(rows);
        return found.get(0);
    }

    @Test
    void aSoundTimetablePasses() {
        assertThat(Checks.of(term, timetable).violations()).isEmpty();
    }

    @Test
    void classesThatShareASmallClassClash() {
        assertThat(planted(1, at("single", 1, 1, 2, "R2"), Check.CLASS_CLASH, 0, 1)
                        .message()
                        .toString())
                .startsWith(
                        "Small class B has both Course joint (joint) and Course single (single) on Mon 1-2 in weeks 1-16");
    }

    @Test
    void aSubjectWithoutPeopleClashesWithItself() {
        planted(4, at("elective", 1, 1, 2, ""), Check.CLASS_CLASH, 3, 4);
    }

    @Test
    void anyOfSeveralTeachersClashes() {
        planted(2, at("other", 1, 1, 2, "R2"), Check.TEACHER_CLASH, 0, 2);
    }

    @Test
    void aRoomHoldsOneMeeting() {
        planted(2, at("other", 2, 1, 2, "R1"), Check.ROOM_CLASH, 1, 2);
    }

    @Test
    void oddAndEvenWeeksShareAPlace() {
        List<Placement> shared =
                List.of(at("joint", TERM.odd(), 1, 1, 2, "R1"), at("single", TERM.even(), 1, 1, 2, "R1"));

        assertThat(Checks.of(term, shared).broken()).isEmpty();
    }

    @Test
    void aRoomOneSeatShortFails() {
        planted(0, at("joint", 1, 1, 2, "small"), Check.CAPACITY, 0);
    }

    @Test
    void oneMissingWeekIsIncompleteAndCanBeWaived() {
        timetable.set(0, at("joint", Weeks.range(1, 15), 1, 1, 2, "R1"));

        Checks checks = Checks.of(term, timetable);

        assertThat(checks.passes(Check.COMPLETENESS)).isFalse();
        assertThat(checks.keepsHardRules()).isTrue();
        assertThat(checks.incompleteSubjects()).containsExactly("joint");
    }

    @Test
    void meetingsThatNobodyNeedsCannotBeWaived() {
        planted(0, at("joint", Weeks.range(1, 17), 1, 1, 2, "R1"), Check.COMPLETENESS, 0);
        planted(0, at("joint", 1, 1, 3, "R1"), Check.COMPLETENESS, 0);
        planted(0, at("unknown", 1, 1, 2, "R1"), Check.COMPLETENESS, 0);
    }

    @Test
    void theRoomMustBeWhatTheSubjectAsksFor() {
        planted(6, at("pinned", 1, 1, 2, "R2"), Check.ROOM_FIT, 6);
        planted(0, at("joint", 1, 1, 2, "shut"), Check.ROOM_FIT, 0);
        planted(0, at("joint", 1, 1, 2, "unknown"), Check.ROOM_FIT, 0);
        planted(0, at("joint", 1, 1, 2, ""), Check.ROOM_FIT, 0);
        planted(3, at("elective", 1, 1, 2, "R2"), Check.ROOM_FIT, 3);
    }

    @Test
    void theGridClosedTimesAndPinsHold() {
        planted(0, at("joint", 6, 1, 2, "R1"), Check.TIME, 0);
        planted(0, at("joint", 1, 4, 5, "R1"), Check.TIME, 0);
        planted(1, at("single", 4, 7, 8, "R1"), Check.TIME, 1);
        planted(1, at("single", 5, 9, 10, "R2"), Check.TIME, 1);
        planted(5, at("pinned", 5, 3, 4, "lab"), Check.TIME, 6);
    }

    @Test
    void aRowThatGoesForItsOwnFaultTakesNoOtherWithIt() {
        Placement valid = at("single", 1, 1, 2, "R1");

        assertThat(Checks.keepValid(term, List.of(at("joint", 1, 1, 2, "small"), valid)))
                .containsExactly(valid);
    }

    @Test
    void aRowThatGoesLeavesItsHoursToALaterOne() {
        Placement valid = at("joint", 2, 1, 2, "R1");

        assertThat(Checks.keepValid(term, List.of(at("joint", 1, 1, 2, "small"), valid)))
                .containsExactly(valid);
    }

    @Property(tries = 200, seed = "1")
    void whatIsKeptOfAnyRowsKeepsTheRules(@ForAll long seed) {
        Term random = RandomTerms.of(seed);

        assertThat(Checks.of(random, Checks.keepValid(random, RandomTimetables.careless(random, seed)))
                        .broken())
                .isEmpty();
    }
}
