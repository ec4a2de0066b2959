package paike.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import paike.core.fixture.SubjectBuilder;
import paike.core.fixture.TermBuilder;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Rule;
import paike.core.model.Weeks;

class RuleCheckTest {

    private static final Weeks ODD = SubjectBuilder.TERM.odd();

    private final TermBuilder term = term().room(new Room("N", "", "North", "", "", 30, true))
            .room(new Room("S", "", "South", "", "", 30, true))
            .room("anywhere", 30);

    private List<String> broken(Placement... rows) {
        return Checks.of(term.build(), List.of(rows)).of(Check.RULES).stream()
                .map(found -> found.message().toString())
                .toList();
    }

    private void oneTeacherHas(String... subjects) {
        Stream.of(subjects).forEach(code -> term.with(subject(code).teachers("T")));
    }

    @Test
    void periodsAddUpOnlyInTheWeeksThatTheyShare() {
        oneTeacherHas("a", "b", "c");
        term.rule(Rule.Kind.MOST_PERIODS_A_DAY, 4, Party.Kind.TEACHER);

        assertThat(broken(at("a", 1, 1, 2, "N"), at("b", Weeks.of(3), 1, 3, 4, "N"), at("c", 1, 5, 6, "N")))
                .containsExactly(
                        "Course c (c) on Mon 5-6 breaks a rule in weeks 3: at most 4 periods a day for teacher T. Move it or change the rule.");
    }

    @Test
    void aRowAtFaultTakesNoLaterOneWithIt() {
        oneTeacherHas("a", "b", "c");
        term.rule(Rule.Kind.MOST_DAYS_A_WEEK, 1, Party.Kind.TEACHER, "T");

        assertThat(Checks.keepValid(
                        term.build(), List.of(at("a", 1, 1, 2, "N"), at("b", 2, 1, 2, "N"), at("c", 1, 3, 4, "N"))))
                .extracting(Placement::subject)
                .containsExactly("a", "c");
    }

    @Test
    void aHalfDayRuleAllowsTravelOverLunchAndIgnoresRoomsWithoutACampus() {
        oneTeacherHas("a", "b");
        term.rule(Rule.Kind.ONE_CAMPUS_A_HALF_DAY, 0, Party.Kind.TEACHER);

        assertThat(broken(at("a", 1, 1, 2, "N"), at("b", 1, 5, 6, "S"))).isEmpty();
        assertThat(broken(at("a", 1, 1, 2, "N"), at("b", 1, 3, 4, "anywhere"))).isEmpty();
        assertThat(broken(at("a", 1, 1, 2, "N"), at("b", 1, 3, 4, "S"))).hasSize(1);
        term.rule(Rule.Kind.ONE_CAMPUS_A_DAY, 0, Party.Kind.TEACHER);
        assertThat(broken(at("a", 1, 1, 2, "N"), at("b", 1, 5, 6, "S"))).hasSize(1);
    }

    @Test
    void aBlockOfElectivesHasTheTimesOfItsLargestMember() {
        term.with(subject("twice").hours(4), subject("once"))
                .rule(Rule.Kind.SAME_TIME, 0, Party.Kind.SUBJECT, "twice", "once");

        assertThat(broken(at("twice", 1, 1, 2, "N"), at("twice", 3, 1, 2, "N"), at("once", 3, 1, 2, "S")))
                .isEmpty();
        assertThat(broken(at("twice", 1, 1, 2, "N"), at("twice", 3, 1, 2, "N"), at("once", 2, 1, 2, "S")))
                .hasSize(1);
    }

    @Test
    void subjectsThatMustNotOverlapMayShareATimeInOtherWeeks() {
        term.with(subject("a"), subject("b")).rule(Rule.Kind.NO_OVERLAP, 0, Party.Kind.SUBJECT, "a", "b");

        assertThat(broken(at("a", ODD, 1, 1, 2, "N"), at("b", Weeks.of(2), 1, 1, 2, "S")))
                .isEmpty();
        assertThat(broken(at("a", ODD, 1, 1, 2, "N"), at("b", 1, 1, 2, "S"))).hasSize(1);
    }

    @Test
    void aRuleWithAWeightIsNotChecked() {
        oneTeacherHas("a", "b");
        term.rule(new Rule(Rule.Kind.MOST_DAYS_A_WEEK, Party.Kind.TEACHER, List.of(), 1, 5.0));

        assertThat(broken(at("a", 1, 1, 2, "N"), at("b", 2, 1, 2, "N"))).isEmpty();
    }
}
