package paike.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import org.junit.jupiter.api.Test;

class TermTest {

    private final Term term = term().smallClass("A", 20)
            .smallClass("B", 25)
            .with(subject("sum").classes("A", "B").headCount(null).teachers("T").hours(4))
            .with(subject("own").classes("B", "A").headCount(40).hours(Weeks.range(9, 18), 2, 2))
            .with(subject("derived").classes("C"), subject("elective"))
            .build();

    @Test
    void aSubjectsOwnHeadCountWinsOverItsSmallClasses() {
        assertThat(term.subjects()).extracting(term::headCount).startsWith(45, 40);
    }

    @Test
    void classesTeachersAndTheLastWeekComeFromTheSubjects() {
        assertThat(term.classes())
                .containsExactly(
                        new TeachingClass(List.of("A", "B"), 45, List.of("sum", "own"), 3),
                        new TeachingClass(List.of("C"), 30, List.of("derived"), 1));
        assertThat(term.teachers()).extracting(Teacher::key).containsExactly("T");
        assertThat(term.weekCount()).isEqualTo(18);
    }

    @Test
    void aNamedRoomOverridesTypeAndCampusUnlessSeveralShareTheName() {
        RoomCatalog catalog = new RoomCatalog(List.of(
                new Room("N1", "101", "North", "", "Lab", 50, true),
                new Room("S1", "101", "South", "", "Plain", 50, true),
                new Room("S2", "Hall", "South", "", "Plain", 50, true)));

        assertThat(catalog.suitable(new RoomNeed("Lab", "North", "", "Hall"), 50))
                .extracting(Room::code)
                .containsExactly("S2");
        assertThat(catalog.suitable(new RoomNeed("Lab", "South", "", "101"), 50))
                .extracting(Room::code)
                .containsExactly("S1");
        assertThat(catalog.suitable(new RoomNeed("", "", "", "101"), 51)).isEmpty();
    }
}
