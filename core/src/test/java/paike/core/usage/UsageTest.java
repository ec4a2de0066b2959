package paike.core.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import org.junit.jupiter.api.Test;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.text.BadValueException;

class UsageTest {

    private static final Term TERM = term().room("R1", 40)
            .room("R2", 60)
            .room("R3", 80)
            .room("R4", 90)
            .room("R5", 20)
            .room(new Room("shut", "", "", "", "", 50, false))
            .with(
                    subject("A").teachers("Li").hours(Weeks.range(1, 16), 3, 3),
                    subject("B").teachers("Li", "Wang").hours(Weeks.range(9, 12), 4, 2))
            .wish(new Wish(Party.Kind.ROOM, "R3", Weeks.of(2), new Time(1, 7, 7), Wish.Strength.CLOSED))
            .build();
    private static final List<Placement> ROWS = List.of(
            at("A", 1, 5, 7, "R1"),
            at("B", Weeks.range(9, 12), 1, 1, 2, "R2"),
            at("B", Weeks.range(9, 12), 2, 7, 8, "R2"));

    @Test
    void aRoomIsFreeWhereNoLessonAndNoClosedTimeTouchesTheSlot() {
        RoomFilter thirtySeats = new RoomFilter("", "", "", 30);

        assertThat(FreeRoom.find(TERM, ROWS, thirtySeats, Weeks.range(1, 4), new Time(1, 8, 8)))
                .extracting(vacancy -> vacancy.room().code() + ":" + vacancy.free())
                .containsExactly("R2:1-4", "R4:1-4", "R3:1,3-4");
    }

    @Test
    void aTimeOffTheDayIsRefused() {
        assertThatThrownBy(() -> FreeRoom.find(TERM, ROWS, RoomFilter.ANY, Weeks.of(1), new Time(1, 11, 12)))
                .isInstanceOf(BadValueException.class);
    }

    @Test
    void roomUseCountsEverySlotThatABlockTouchesInTheBusiestWeek() {
        RoomUse use = RoomUse.of(TERM, ROWS, RoomFilter.ANY, 0);

        assertThat(use.week()).isEqualTo(9);
        assertThat(use.rooms()).isEqualTo(5);
        assertThat(use.taken()).extracting(days -> days.get(0)).containsExactly(1, 0, 1, 1, 0);
        assertThat(RoomUse.of(TERM, ROWS, RoomFilter.ANY, 1).taken().get(0)).containsOnly(0);
    }

    @Test
    void aTeachersLoadIsThatOfTheirFullestWeek() {
        assertThat(TeacherLoad.of(TERM, ROWS))
                .containsExactly(
                        new TeacherLoad(TERM.teacher("Li").orElseThrow(), 64, 7, 5, 2),
                        new TeacherLoad(TERM.teacher("Wang").orElseThrow(), 16, 4, 2, 2));
    }
}
