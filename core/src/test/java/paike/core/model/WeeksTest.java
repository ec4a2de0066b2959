package paike.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import paike.core.text.BadValueException;

class WeeksTest {

    @Test
    void isWrittenAsRunsOfAllOddOrEvenWeeks() {
        assertThat(Weeks.range(1, 8).union(Weeks.of(11, 13, 15))).hasToString("1-8,11-15(单)");
        assertThat(Weeks.range(1, 16).even()).hasToString("2-16(双)");
        assertThat(Weeks.of(1, 3, 5, 6, 7)).hasToString("1,3,5-7");
        assertThat(Weeks.of(3, 7, 64)).hasToString("3,7,64");
    }

    @Test
    void reachesWeek64AndNoFurther() {
        assertThat(Weeks.range(1, 64)).isEqualTo(Weeks.ALL);
        assertThat(Weeks.range(63, 64).stream()).containsExactly(63, 64);
        assertThatThrownBy(() -> Weeks.of(65))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining("1 to 64");
        assertThatThrownBy(() -> Weeks.range(9, 2)).hasMessageContaining("backwards");
    }

    @Test
    void theBusiestWeekIsTheEarliestOnATie() {
        assertThat(Weeks.busiest(List.of(Weeks.range(1, 8), Weeks.range(5, 12))))
                .isEqualTo(5);
    }
}
