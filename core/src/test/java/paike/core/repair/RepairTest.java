package paike.core.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.compare.Comparison;
import paike.core.compare.Shift;
import paike.core.fixture.RandomTerms;
import paike.core.fixture.RandomTimetables;
import paike.core.fixture.TermBuilder;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.Budget;
import paike.core.solve.Monitor;
import paike.core.solve.SolveSettings;
import paike.core.solve.Solver;

class RepairTest {

    private static final Weeks FEW = Weeks.range(5, 6);

    private final TermBuilder term = term().grid(2, "1-2,3-4");

    private static List<Placement> repaired(Term term, Keep keep) {
        List<Placement> result =
                Solver.repair(term, keep, settings(1), Monitor.NONE).placements();
        assertThat(Checks.of(term, result, keep.past()).broken()).isEmpty();
        return result;
    }

    private static SolveSettings settings(long seed) {
        return new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofMoves(30_000), seed, 1);
    }

    private List<Placement> leastChange(Placement... rows) {
        return repaired(term.build(), new Keep(Keep.Mode.LEAST_CHANGE, List.of(rows), ""));
    }

    private static Keep pinning(Keep.Mode mode, Placement pinned, Placement... rows) {
        return new Keep(mode, List.of(rows), Set.of(pinned), "", Weeks.NONE, List.of());
    }

    @Property(tries = 80, seed = "1")
    void aValidTimetableLosesNothingAndMovesOnlyToPlaceMore(@ForAll long seed) {
        Term random = RandomTerms.of(seed, 8);
        List<Placement> before = Checks.keepValid(random, RandomTimetables.careless(random, seed));

        assertThat(Comparison.of(
                                random, before, random, repaired(random, new Keep(Keep.Mode.ONLY_UNPLACED, before, "")))
                        .shifts())
                .allMatch(shift -> shift.kind() == Shift.Kind.ADDED);
        List<Placement> full = repaired(random, new Keep(Keep.Mode.LEAST_CHANGE, before, ""));
        List<Placement> again = repaired(random, new Keep(Keep.Mode.LEAST_CHANGE, full, ""));
        assertThat(periods(full)).isGreaterThanOrEqualTo(periods(before));
        if (periods(again) <= periods(full)) {
            assertThat(again).containsExactlyInAnyOrderElementsOf(full);
        }
    }

    private static int periods(List<Placement> rows) {
        return rows.stream().mapToInt(Placement::periods).sum();
    }

    @Property(tries = 120, seed = "1")
    void anyRowsAtAllBecomeAValidTimetableWithItsPinsAndItsPast(
            @ForAll long seed, @ForAll Keep.Mode mode, @ForAll boolean midTerm) {
        Term random = RandomTerms.of(seed, 10);
        Assume.that(mode != Keep.Mode.ONE_DEPARTMENT);
        List<Placement> rows =
                RandomTimetables.careless(random, seed).stream().distinct().toList();
        Set<Placement> pins = Checks.keepValid(random, rows).stream().limit(2).collect(Collectors.toSet());
        Weeks past = midTerm ? Weeks.range(1, 3) : Weeks.NONE;

        List<Placement> result = repaired(random, new Keep(mode, rows, pins, "", past, List.of()));

        assertThat(within(past, result)).containsExactlyInAnyOrderElementsOf(within(past, rows));
        assertThat(Comparison.of(random, List.copyOf(pins), random, result).shifts())
                .allMatch(shift -> shift.kind() == Shift.Kind.ADDED);
    }

    private static List<Placement> within(Weeks weeks, List<Placement> rows) {
        return rows.stream()
                .filter(row -> row.weeks().overlaps(weeks))
                .map(row -> row.in(row.weeks().intersection(weeks)))
                .toList();
    }

    @Test
    void aLessonTakesAnotherRoomBeforeABetterTime() {
        term.room("other", 200).with(subject("a"), subject("b"));

        assertThat(leastChange(at("a", 2, 3, 4, "gone"), at("b", 1, 3, 4, "other")))
                .containsExactly(at("a", 2, 3, 4, "other"), at("b", 1, 3, 4, "other"));
    }

    @Test
    void oneLessonChangesItsTimeBeforeTwoChangeTheirRooms() {
        term.room("large", 60).room("small", 30).with(subject("a").headCount(60), subject("b"));

        assertThat(leastChange(at("a", 1, 1, 2, "gone"), at("b", 1, 1, 2, "large")))
                .hasSize(2)
                .contains(at("b", 1, 1, 2, "large"));
    }

    @Test
    void othersMakeWayWhereThereIsNoOtherWay() {
        term.room("large", 60).room("small", 30).with(subject("a").headCount(60).fixedAt(1, 1, 2), subject("b"));

        assertThat(leastChange(at("a", 2, 1, 2, "large"), at("b", 1, 1, 2, "large")))
                .containsExactly(at("a", 1, 1, 2, "large"), at("b", 1, 1, 2, "small"));
    }

    @Test
    void onlyTheWeeksInWhichARoomIsClosedLeaveIt() {
        term.room("R", 30)
                .room("spare", 30)
                .with(subject("a"))
                .wish(new Wish(Party.Kind.ROOM, "R", FEW, new Time(1, 1, 4), Wish.Strength.CLOSED));

        assertThat(leastChange(at("a", 1, 1, 2, "R")))
                .containsExactlyInAnyOrder(at("a", TERM.without(FEW), 1, 1, 2, "R"), at("a", FEW, 1, 1, 2, "spare"));
    }

    @Test
    void aSubjectWhoseHoursChangeKeepsItsPlace() {
        term.room("R", 30)
                .room("other", 30)
                .with(
                        subject("longer").hours(Weeks.range(1, 18), 2, 2),
                        subject("shorter").hours(FEW, 2, 2),
                        subject("block").hours(TERM, 3, 3));

        assertThat(leastChange(
                        at("longer", 1, 3, 4, "other"),
                        at("shorter", 1, 3, 4, "R"),
                        at("block", 2, 1, 2, "other"),
                        at("dropped", 1, 1, 2, "R")))
                .containsExactly(
                        at("longer", Weeks.range(1, 18), 1, 3, 4, "other"),
                        at("shorter", FEW, 1, 3, 4, "R"),
                        at("block", 2, 1, 3, "other"));
    }

    @Test
    void aPinKeepsItsTimeWithoutItsRoomAndYieldsToNothing() {
        term.room("R", 30)
                .with(
                        subject("a"),
                        subject("b").teachers("T"),
                        subject("fixed").teachers("T").fixedAt(1, 3, 4));
        Placement a = at("a", 2, 3, 4, "gone");
        Placement b = at("b", 1, 3, 4, "R");

        assertThat(repaired(term.build(), pinning(Keep.Mode.ALL_BUT_PINS, a, a, b)))
                .contains(at("a", 2, 3, 4, "R"));
        assertThat(repaired(term.build(), pinning(Keep.Mode.LEAST_CHANGE, b, a, b)))
                .contains(b)
                .hasSize(2);
    }

    @Test
    void oneDepartmentIsSolvedAroundTheOthers() {
        term.room("R", 30)
                .with(
                        subject("ours").department("Law"),
                        subject("theirs").department("Art"),
                        subject("unplaced").department("Art"));
        List<Placement> rows = List.of(at("ours", 1, 3, 4, "R"), at("theirs", 2, 3, 4, "R"));

        assertThat(repaired(term.build(), new Keep(Keep.Mode.ONE_DEPARTMENT, rows, "Law")))
                .extracting(Placement::subject, row -> row.time().firstPeriod())
                .containsExactly(tuple("ours", 1), tuple("theirs", 3));
        assertThatThrownBy(() -> repaired(term.build(), new Keep(Keep.Mode.ONE_DEPARTMENT, rows, "Music")))
                .hasMessageContaining("Music");
    }

    @Test
    void aReservedTimeKeepsOutAllButThePinnedRow() {
        Term small = term().grid(1, "1-2,3-4")
                .room("R", 30)
                .with(subject("a"), subject("new").hours(Weeks.of(5), 2, 2))
                .build();
        Placement a = at("a", 1, 1, 2, "R");
        Wish allDay = new Wish(Party.Kind.ROOM, "R", Weeks.of(5), new Time(1, 1, 4), Wish.Strength.CLOSED);

        assertThat(repaired(
                        small,
                        new Keep(
                                Keep.Mode.LEAST_CHANGE,
                                List.of(a),
                                Set.of(a.in(Weeks.of(5))),
                                "",
                                Weeks.NONE,
                                List.of(allDay))))
                .containsExactly(a);
    }
}
