package paike.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.text.BadValueException;

class GridTest {

    @Test
    void readsFullWidthSpellingsAndWritesThePlainOne() {
        assertThat(Grid.parse(7, "１-2， 3-4,5｜6").spec()).isEqualTo("1-2,3-4,5|6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1-2,", "1-2||3-4", "morning", "3-4,1-2", "1-2,2-3", "0-1", "2-1", "1-33"})
    void refusesSlotsThatMakeNoDay(String spec) {
        assertThatThrownBy(() -> Grid.parse(5, spec)).isInstanceOf(BadValueException.class);
    }

    @Test
    void aMeetingStartsWithASlotAndStaysInOnePartOfTheDay() {
        assertThat(Grid.parse(1, Grid.DEFAULT_SLOTS).timesFor(3))
                .containsExactly(new Time(1, 1, 3), new Time(1, 5, 7), new Time(1, 9, 11));
        assertThat(Grid.DEFAULT.fits(new Time(1, 2, 3))).isFalse();
        assertThat(Grid.DEFAULT.fits(new Time(6, 1, 2))).isFalse();
    }

    @Test
    void aMeetingOccupiesEverySlotThatItTouches() {
        assertThat(Grid.DEFAULT.collide(new Time(1, 5, 7), new Time(1, 8, 8))).isTrue();
        assertThat(Grid.DEFAULT.collide(new Time(1, 5, 7), new Time(1, 9, 9))).isFalse();
    }

    @Test
    void standardBellsOpenThePartsAtEightTwoAndSeven() {
        List<BellTimes.Bell> bells = BellTimes.standard(Grid.DEFAULT).periods();

        assertThat(List.of(bells.get(0), bells.get(4), bells.get(8)))
                .extracting(BellTimes.Bell::start)
                .containsExactly(LocalTime.of(8, 0), LocalTime.of(14, 0), LocalTime.of(19, 0));
        assertThat(bells)
                .allMatch(bell -> Duration.between(bell.start(), bell.end()).toMinutes() == 45);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1-2,3-4,5|6,7-8,9-10|11-12,13-14", "1-8|9-16|17-24", "1-32", "2-3|6"})
    void standardBellsFitAnyDay(String spec) {
        Grid grid = Grid.parse(5, spec);

        List<BellTimes.Bell> bells = BellTimes.standard(grid).periods();

        assertThat(bells).hasSize(grid.periods());
        assertThat(bells.stream()
                        .flatMap(bell -> List.of(bell.start(), bell.end()).stream())
                        .toList())
                .isSorted();
    }

    @Test
    void cutsATimeIntoTheWholeSlotsThatItTouches() {
        assertThat(Grid.DEFAULT.slotsOf(new Time(3, 6, 7))).containsExactly(new Time(3, 5, 6), new Time(3, 7, 8));
    }
}
