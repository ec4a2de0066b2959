package paike.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import org.junit.jupiter.api.Test;
import paike.core.fixture.SubjectBuilder;

class MeetingsTest {

    private static List<Meeting> meetings(SubjectBuilder subject) {
        return Meetings.of(subject.build(), Grid.DEFAULT);
    }

    @Test
    void weeksThatNeedTheSameBlockShareOneMeeting() {
        assertThat(meetings(subject("S").hours(Weeks.range(5, 8), 2, 2).hours(Weeks.range(13, 16), 4, 2)))
                .extracting(meeting -> meeting.weeks().toString())
                .containsExactly("5-8,13-16", "13-16");
    }

    @Test
    void partsAddUpWhereTheyOverlapAndARemainderIsAShorterBlock() {
        assertThat(meetings(subject("S").hours(TERM, 3, 2).hours(TERM.odd(), 2, 2)))
                .containsExactly(
                        new Meeting("S", TERM, 2, null),
                        new Meeting("S", TERM.odd(), 2, null),
                        new Meeting("S", TERM, 1, null));
    }

    @Test
    void aSubjectThatIsNotScheduledHasNone() {
        assertThat(meetings(subject("S").unscheduled())).isEmpty();
    }

    @Test
    void aFixedTimeTakesAsManyBlocksAsItHolds() {
        assertThat(meetings(subject("S").hours(6).fixedAt(2, 1, 4)))
                .extracting(Meeting::pin)
                .containsExactly(new Time(2, 1, 2), new Time(2, 3, 4), null);
    }

    @Test
    void aFixedTimeShorterThanTheBlockSaysWhereItStarts() {
        assertThat(meetings(subject("S").hours(TERM, 3, 3).fixedAt(1, 5, 6)))
                .extracting(Meeting::pin)
                .containsExactly(new Time(1, 5, 7));
    }

    @Test
    void whatATimetableLacksIsCountedWeekByWeek() {
        Term term = term().with(subject("S").hours(4)).build();

        assertThat(Meetings.missingFrom(
                        term, List.of(at("S", 1, 1, 2, "R"), at("S", Weeks.range(1, 10), 3, 1, 2, "R"))))
                .containsExactly(new Meeting("S", Weeks.range(11, 16), 2, null));
    }
}
