package paike.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import paike.core.fixture.TermBuilder;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Rule;
import paike.core.model.Term;
import paike.core.model.Wish;

/** One worked case for each criterion. The subject has three meetings in each of 16 weeks. */
class CampusCriteriaTest {

    private final TermBuilder term = term().grid(7, Grid.DEFAULT_SLOTS)
            .room(new Room("north", "", "North", "", "", 40, true))
            .room(new Room("south", "", "South", "", "", 30, true))
            .with(subject("S").credit(3).teachers("T").classes("A").hours(6));

    private void assertMeasure(String criterion, double expected, Placement... rows) {
        Term built = term.build();
        Term weighedOne = built.withConfig(built.config().withCriterionWeights(Map.of(criterion, 1.0)));
        assertThat(Score.of(weighedOne, List.of(rows), Objective.CAMPUS)
                        .criteria()
                        .get(criterion))
                .isCloseTo(expected, within(1e-9));
    }

    private static Placement on(int day, int first) {
        return at("S", day, first, first + 1, "north");
    }

    @Test
    void evenings() {
        assertMeasure("evenings", 2 * 16, on(1, 9), on(2, 7));
    }

    @Test
    void weekends() {
        term.with(subject("joint").classes("B", "C", "D"), subject("elective"));

        assertMeasure(
                "weekends",
                (1 + 3 + 1) * 2 * 16,
                on(5, 1),
                on(6, 1),
                at("joint", 7, 1, 2, "north"),
                at("elective", 7, 3, 4, "north"));
    }

    @Test
    void weakSlots() {
        assertMeasure("weak_slots", 3 * 0.5 * 16, on(1, 1), on(2, 3));
    }

    @Test
    void sameDay() {
        assertMeasure("same_day", 16 + 8, on(1, 1), on(1, 3), at("S", TERM.odd(), 1, 5, 6, "north"));
    }

    @Test
    void nextDay() {
        assertMeasure("next_day", 16, on(1, 1), on(2, 1), on(4, 1));
    }

    @Test
    void crowdedDays() {
        assertMeasure("crowded_days", 2 * 2 * 16, on(1, 1), on(1, 5), on(2, 1));
    }

    @Test
    void teacherDays() {
        assertMeasure("teacher_days", 2 * 16, on(1, 1), on(1, 5), on(2, 1));
    }

    @Test
    void teacherIdle() {
        assertMeasure("teacher_idle", 4 * 8 + 2 * 8, on(1, 1), on(1, 7), at("S", TERM.odd(), 1, 3, 4, "north"));
    }

    @Test
    void longDays() {
        term.with(subject("other").teachers("T"));

        assertMeasure("long_days", 2 * 8, on(1, 1), on(1, 3), on(1, 5), at("other", TERM.odd(), 1, 7, 8, "north"));
    }

    @Test
    void twoCampuses() {
        assertMeasure("two_campuses", 2 * 16, on(1, 1), at("S", 1, 5, 6, "south"), at("S", 2, 1, 2, "south"));
    }

    @Test
    void extraRooms() {
        assertMeasure("extra_rooms", 1, on(1, 1), on(3, 1), at("S", 5, 1, 2, "south"));
    }

    @Test
    void emptySeats() {
        assertMeasure("empty_seats", 0.25 * 16, on(1, 1), at("S", 5, 1, 2, "south"));
    }

    @Test
    void timeWishes() {
        term.wish(Party.Kind.TEACHER, "T", Wish.Strength.AVOID, 1, 1, 4)
                .wish(Party.Kind.SMALL_CLASS, "A", Wish.Strength.PREFER, 3, 1, 11);

        assertMeasure("time_wishes", 2 * 16 + 16, on(1, 1), on(2, 1), on(3, 1));
    }

    @Test
    void roomWishes() {
        term.wish(Party.Kind.ROOM, "north", Wish.Strength.AVOID, 1, 1, 11);

        assertMeasure("room_wishes", 16, on(1, 1), on(2, 1), at("S", 1, 5, 6, "south"));
    }

    @Test
    void ruleWishes() {
        term.rule(new Rule(Rule.Kind.MOST_DAYS_A_WEEK, Party.Kind.TEACHER, List.of("T"), 1, 2.5));

        assertMeasure("rule_wishes", 2.5 * 2 * 16, on(1, 1), on(2, 1), on(3, 1));
    }

    @Test
    void aRuleThatIsStatedTwiceCountsOnce() {
        Rule apart = new Rule(Rule.Kind.NO_OVERLAP, Party.Kind.SUBJECT, List.of("S", "other"), 0, 3.0);
        term.with(subject("other")).rule(apart).rule(apart);

        assertMeasure("rule_wishes", 3 * 16, on(1, 1), at("other", 1, 1, 2, "south"));
    }
}
