package paike.formats.weekly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import paike.core.model.Weeks;

class LessonTest {

    private static List<Lesson> lessons(Perspective perspective, String key, Weeks shown) {
        return Lesson.of(SmallTerm.TERM, SmallTerm.PLACEMENTS, perspective, key, shown);
    }

    @Test
    void placementsThatDifferOnlyInWeeksBecomeOneLesson() {
        assertThat(lessons(Perspective.TEACHER, "T1", Weeks.ALL))
                .extracting(Lesson::weeks)
                .containsExactly(Weeks.range(1, 8), Weeks.range(9, 16));
    }

    @Test
    void aSmallClassSeesWhatItSharesWithOthers() {
        assertThat(lessons(Perspective.CLASS, "乙", Weeks.of(3)))
                .extracting(Lesson::subject)
                .containsExactly("MATH", "SPORT");
    }

    @Test
    void anEvenWeekLacksTheLessonsOfOddWeeks() {
        assertThat(lessons(Perspective.CLASS, "乙", Weeks.of(4)))
                .extracting(Lesson::subject)
                .containsExactly("MATH");
    }

    @Test
    void aRoomSeesOnlyTheWeeksHeldInIt() {
        assertThat(lessons(Perspective.ROOM, "R2", Weeks.ALL))
                .extracting(Lesson::weeks)
                .containsExactly(Weeks.range(9, 16));
    }

    @Test
    void aLessonWithoutARoomIsInNoRoomsGrid() {
        assertThat(lessons(Perspective.ROOM, "", Weeks.ALL)).isEmpty();
        assertThat(lessons(Perspective.TEACHER, "T2", Weeks.ALL).get(0).room()).isNull();
    }
}
