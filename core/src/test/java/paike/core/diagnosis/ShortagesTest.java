package paike.core.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.term;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.fixture.RandomTerms;
import paike.core.fixture.TermBuilder;
import paike.core.model.Party;
import paike.core.model.RoomNeed;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;

class ShortagesTest {

    private final TermBuilder term = term().grid(1, "1-2,3-4").room("small", 30).room("large", 60);

    private long bound() {
        return Shortages.of(term.build()).periods();
    }

    @Test
    void meetingsThatCouldUseAnotherRoomMoveAside() {
        term.with(subject("any").hours(4), subject("named").hours(4).needs(new RoomNeed("", "", "", "small")));

        assertThat(bound()).isZero();
    }

    @Test
    void aPoolIsShortOnlyInTheWeeksThatOverbookIt() {
        term.with(subject("a").hours(4), subject("b").hours(4), subject("c").hours(Weeks.range(1, 3), 2, 2));

        assertThat(bound()).isEqualTo(2 * 3);
    }

    @Test
    void aMeetingThatIsShortOfARoomAndOfATeacherCountsOnce() {
        term.with(subject("a").teachers("T").headCount(60).hours(6));

        assertThat(bound()).isEqualTo(2 * 16);
    }

    @Test
    void closedTimesShrinkAPool() {
        term.wish(Party.Kind.ROOM, "large", Wish.Strength.CLOSED, 1, 1, 1)
                .with(subject("a").headCount(60).hours(4));

        assertThat(bound()).isEqualTo(2 * 16);
    }

    @Test
    void theShortestMeetingsAreTheOnesLost() {
        term.with(
                subject("a").classes("A").hours(4),
                subject("b").classes("A").hours(TERM, 1, 1),
                subject("huge").headCount(61));

        assertThat(bound()).isEqualTo(16 + 2 * 16);
    }

    @Property(tries = 400, seed = "1", maxDiscardRatio = 20)
    void neverExceedsTheTrueOptimum(@ForAll long seed) {
        Term random = RandomTerms.of(seed, 4);
        Problem problem = new Problem(random);
        Assume.that(problem.size() <= 6 && problem.cells() <= 8);

        assertThat(Shortages.of(random).periods()).isLessThanOrEqualTo(fewestUnplaced(new Schedule(problem), 0));
    }

    private static long fewestUnplaced(Schedule schedule, int meeting) {
        Problem problem = schedule.problem();
        if (meeting == problem.size()) {
            return schedule.periodsUnplaced();
        }
        long fewest = Long.MAX_VALUE;
        for (int start : problem.starts(meeting)) {
            for (int room : problem.rooms().of(meeting)) {
                if (fewest > 0 && schedule.fits(meeting, start, room)) {
                    schedule.put(meeting, start, room);
                    fewest = Math.min(fewest, fewestUnplaced(schedule, meeting + 1));
                    schedule.lift(meeting);
                }
            }
        }
        return fewest == 0 ? 0 : Math.min(fewest, fewestUnplaced(schedule, meeting + 1));
    }
}
