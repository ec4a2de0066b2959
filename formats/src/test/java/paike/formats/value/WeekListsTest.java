package paike.formats.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.model.Weeks;
import paike.core.text.BadValueException;

class WeekListsTest {
    private static final Weeks TERM = Weeks.range(1, 18);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2-17 | 2-17
            1-16周 | 1-16
            第1-8周 | 1-8
            第1周至第8周 | 1-8
            1周-8周 | 1-8
            1-16(周) | 1-16
            3周,7周 | 3,7
            3、7；9，12 | 3,7,9,12
            3周7周 | 3,7
            1-4 9-12 | 1-4,9-12
            1 - 16 | 1-16
            1-15周(单) | 1-15(单)
            1-16(单周) | 1-15(单)
            单1-16 | 1-15(单)
            2-16双周 | 2-16(双)
            1-15 odd | 1-15(单)
            1～16 | 1-16
            1—16 | 1-16
            １－１５周（单） | 1-15(单)
            [1-8]周 | 1-8
            0111100 | 2-5
            10 | 10
            16.0 | 16
            1-2周,4周,7-9周(单),10-16周(双) | 1-2,4,7,9-10,12-16(双)
            3-17周 | 3-17
            双周 | 2-18(双)
            全学期 | 1-18
            """)
    void readsEachForm(String text, String clean) {
        assertThat(WeekLists.parse(text, TERM)).hasToString(clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"前八周", "16-1", "0-16", "1-65", "1-", "-3", "1-2-3", "2(单)", "0000", "周", "1-16,单", "46038", "1.5"
            })
    void refusesWhatIsNoWeeks(String text) {
        assertThatThrownBy(() -> WeekLists.parse(text, TERM)).isInstanceOf(BadValueException.class);
    }

    @Property(seed = "1", tries = 2000)
    void anyWeeksReadBackFromEachSpelling(@ForAll long bits, @ForAll long mask, @ForAll boolean sparse) {
        Weeks weeks = new Weeks(
                Long.rotateLeft(sparse ? bits & mask * 0x9E3779B97F4A7C15L : bits * 0x9E3779B97F4A7C15L, 7) | 4);
        String listed = weeks.stream().mapToObj(week -> "第" + week + "周").collect(Collectors.joining("、"));
        String bitString = IntStream.rangeClosed(1, weeks.last())
                .mapToObj(week -> weeks.contains(week) ? "1" : "0")
                .collect(Collectors.joining());

        assertThat(List.of(weeks.toString(), listed, bitString))
                .allMatch(text -> WeekLists.parse(text, TERM).equals(weeks));
    }
}
