package paike.core.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.fixture.RandomTerms;
import paike.core.fixture.RandomTimetables;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.score.Objective;
import paike.core.score.Score;

class ExplanationTest {

    @Property(tries = 100, seed = "1")
    void theRowsAndTheCriteriaAddUpToTheScore(@ForAll long seed) {
        Term term = RandomTerms.of(seed);
        List<Placement> valid = Checks.keepValid(term, RandomTimetables.careless(term, seed));
        Score score = Score.of(term, valid, Objective.CAMPUS);

        Explanation explanation = Explanation.of(term, valid);

        assertThat(explanation.meetings().stream().mapToDouble(Share::points).sum())
                .isCloseTo(score.value(), within(1e-4));
        score.criteria()
                .forEach((name, points) ->
                        assertThat(explanation.only(name).total()).as(name).isCloseTo(points, within(1e-4)));
    }

    @Test
    void eachTeacherBearsTheirOwnIdleTimeAndBothMeetingsAnswerForIt() {
        Term term = term().with(
                        subject("early").teachers("T", "U").withoutRoom(),
                        subject("late").teachers("T").withoutRoom())
                .build();
        List<Placement> rows = List.of(at("early", 1, 1, 2, ""), at("late", 1, 7, 8, ""));

        Explanation idle = Explanation.of(term, rows).only("teacher_idle");

        double points = 4 * 16 * 0.75;
        assertThat(idle.worstOff(Party.Kind.TEACHER))
                .extracting(share -> share.of().key(), Share::points)
                .containsExactly(tuple("T", points));
        assertThat(idle.meetings()).extracting(Share::points).containsExactly(points / 2, points / 2);
        assertThat(idle.only(new Party(Party.Kind.TEACHER, "U")).total()).isZero();
    }
}
