package paike.cli.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.text.BadValueException;

class DurationConverterTest {
    @ParameterizedTest
    @CsvSource({"500ms, 500", "30s, 30000", "90, 90000", "1.5m, 90000", "2min, 120000", "1H, 3600000"})
    void readsALengthOfTime(String text, long millis) {
        assertThat(new DurationConverter().convert(text)).hasMillis(millis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0s", "-5s", "5 weeks", "99999999999999999999h"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> new DurationConverter().convert(text)).isInstanceOf(BadValueException.class);
    }
}
