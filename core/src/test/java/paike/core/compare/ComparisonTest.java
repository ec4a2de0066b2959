package paike.core.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.fixture.RandomTerms;
import paike.core.fixture.RandomTimetables;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.model.Weeks;

class ComparisonTest {

    private static final Term TERM = taughtBy("Li");

    private static Term taughtBy(String teacher) {
        return term().room("R1", 40)
                .room("R2", 40)
                .with(
                        subject("A").teachers(teacher).classes("c1").hours(4),
                        subject("B").teachers("Wang"))
                .build();
    }

    private static Comparison compare(List<Placement> before, List<Placement> after) {
        return Comparison.of(TERM, before, TERM, after);
    }

    @Test
    void rowsCutDifferentlyAreTheSameTimetable() {
        List<Placement> halves =
                List.of(at("A", Weeks.range(9, 16), 1, 1, 2, "R1"), at("A", Weeks.range(1, 8), 1, 1, 2, "R1"));

        assertThat(compare(List.of(at("A", 1, 1, 2, "R1")), halves).shifts()).isEmpty();
    }

    @Test
    void aChangeOfRoomIsNotTakenForAChangeOfTime() {
        Comparison comparison = compare(
                List.of(at("A", 1, 1, 2, "R1"), at("A", 3, 1, 2, "R1")),
                List.of(at("A", 3, 1, 2, "R2"), at("A", 5, 1, 2, "R1")));

        assertThat(comparison.shifts())
                .containsExactly(
                        new Shift(at("A", 3, 1, 2, "R1"), at("A", 3, 1, 2, "R2")),
                        new Shift(at("A", 1, 1, 2, "R1"), at("A", 5, 1, 2, "R1")));
        assertThat(comparison.shiftsFor(Party.Kind.TEACHER)).containsOnlyKeys("Li");
        assertThat(comparison.shiftsFor(Party.Kind.ROOM).get("R2")).hasSize(1);
    }

    @Test
    void onlyTheWeeksThatDifferCount() {
        Comparison comparison = compare(
                List.of(at("B", 1, 1, 2, "R1")),
                List.of(at("B", Weeks.range(1, 10), 1, 1, 2, "R1"), at("B", Weeks.range(11, 14), 2, 1, 2, "R1")));

        assertThat(comparison.lessons(Shift.Kind.TIME)).isEqualTo(4);
        assertThat(comparison.lessons(Shift.Kind.REMOVED)).isEqualTo(2);
        assertThat(comparison.lessons(Shift.Kind.ADDED)).isZero();
    }

    @Test
    void aSubjectThatChangesHandsMovesForBothTeachersAndNotForItsClass() {
        List<Placement> rows = List.of(at("A", 1, 1, 2, "R1"));
        Comparison comparison = Comparison.of(TERM, rows, taughtBy("Zhao"), rows);

        assertThat(comparison.shiftsFor(Party.Kind.TEACHER))
                .isEqualTo(Map.of(
                        "Li", List.of(new Shift(rows.get(0), null)),
                        "Zhao", List.of(new Shift(null, rows.get(0)))));
        assertThat(comparison.shiftsFor(Party.Kind.SMALL_CLASS)).isEmpty();
    }

    @Test
    void theShiftsTurnOneTimetableIntoTheOther() {
        for (int seed = 0; seed < 50; seed++) {
            Term term = RandomTerms.of(seed);
            List<Placement> before = Checks.keepValid(term, RandomTimetables.careless(term, seed));
            List<Placement> after = Checks.keepValid(term, RandomTimetables.careless(term, seed + 1000));
            Set<Placement> lessons = lessons(before);
            List<Shift> shifts = Comparison.of(term, before, term, after).shifts();
            shifts.forEach(shift ->
                    lessons.removeAll(lessons(Stream.ofNullable(shift.before()).toList())));
            shifts.forEach(shift ->
                    lessons.addAll(lessons(Stream.ofNullable(shift.after()).toList())));

            assertThat(lessons).as("seed %d", seed).isEqualTo(lessons(after));
        }
    }

    private static Set<Placement> lessons(List<Placement> rows) {
        return rows.stream()
                .flatMap(row -> row.weeks().stream()
                        .mapToObj(week -> new Placement(row.subject(), Weeks.of(week), row.time(), row.room())))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
