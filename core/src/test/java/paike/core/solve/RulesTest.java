package paike.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import paike.core.fixture.TermBuilder;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Rule;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.report.Report;
import paike.core.report.Unplaced;
import paike.core.score.Objective;

class RulesTest {

    private static List<Placement> solved(TermBuilder term) {
        return Solver.solve(
                        term.build(),
                        new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofMoves(50_000), 1, 1),
                        Monitor.NONE)
                .placements();
    }

    @Test
    void aBlockOfElectivesMovesTogetherToTheTimeThatSuitsIt() {
        TermBuilder term = term().room("A", 30)
                .room("B", 30)
                .room("C", 30)
                .with(subject("a").hours(TERM, 3, 3), subject("b"), subject("c"))
                .wish(Party.Kind.SUBJECT, "c", Wish.Strength.PREFER, 4, 5, 6)
                .rule(Rule.Kind.SAME_TIME, 0, Party.Kind.SUBJECT, "a", "b", "c");

        assertThat(solved(term))
                .hasSize(3)
                .allSatisfy(
                        row -> assertThat(List.of(row.time().day(), row.time().firstPeriod()))
                                .containsExactly(4, 5));
    }

    @Test
    void aWeightedRuleGivesWayOnlyToWhatWeighsMore() {
        Function<Double, Long> days = weight -> solved(term().room("R", 30)
                        .with(subject("a").teachers("T").hours(4))
                        .rule(new Rule(Rule.Kind.MOST_DAYS_A_WEEK, Party.Kind.TEACHER, List.of("T"), 1, weight)))
                .stream()
                .map(row -> row.time().day())
                .distinct()
                .count();

        assertThat(days.apply(1.0)).isEqualTo(2);
        assertThat(days.apply(50.0)).isEqualTo(1);
    }

    @Test
    void aTeacherWhoIsAwayForAWeekLosesOnlyThatWeek() {
        TermBuilder term = term().room("R", 30).with(subject("a").teachers("T"));
        IntStream.rangeClosed(1, 5)
                .forEach(day -> term.wish(
                        new Wish(Party.Kind.TEACHER, "T", Weeks.of(5), new Time(day, 1, 11), Wish.Strength.CLOSED)));

        Report report = Report.of(term.build(), solved(term), Objective.CAMPUS);

        assertThat(report.periodsUnplaceable()).isEqualTo(2);
        assertThat(report.unplaced())
                .extracting(Unplaced::weeks, gap -> gap.reason().key())
                .containsExactly(tuple(Weeks.of(5), "reason.allClosed"));
    }

    @Test
    void whatARuleKeepsOutSaysSo() {
        TermBuilder term = term().grid(1, "1-2")
                .room("A", 30)
                .room("B", 30)
                .with(subject("a"), subject("b"))
                .rule(Rule.Kind.NO_OVERLAP, 0, Party.Kind.SUBJECT, "a", "b");

        assertThat(Report.of(term.build(), solved(term), Objective.CAMPUS).unplaced())
                .singleElement()
                .satisfies(gap -> assertThat(gap.reason().toString())
                        .contains("would break a rule: a, b never at the same time"));
    }
}
