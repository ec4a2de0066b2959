package paike.core.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paike.core.text.BadValueException;

class GeneticParametersTest {

    @Test
    void theDefaultsAreThePapers() {
        assertThat(GeneticParameters.PAPER.byName().toString())
                .startsWith("{population=100, generations=180, crossoverHigh=0.9, crossoverLow=0.6, mutationHigh=0.2, "
                        + "mutationLow=0.02, startTemperature=100, endTemperature=0.1, cooling=0.9, neighbours=1, "
                        + "annealingGenerations=50,");
    }

    @ParameterizedTest
    @CsvSource({
        "population, 1, a whole number from 2 to 2000",
        "population, 2.5, a whole number from 2 to 2000",
        "generations, 0, a whole number from 1 to 10000",
        "cooling, 1, a number from 0.001 to 0.999",
        "cooling, 0, a number from 0.001 to 0.999",
        "cooling, NaN, a number from 0.001 to 0.999",
        "startTemperature, Infinity, a number from 0.001 to 1000000",
        "mutationHigh, 1.5, a number from 0 to 1",
        "crossoverLow, 0.95, a number from 0 to 0.9",
        "mutationLow, 0.3, a number from 0 to 0.2",
        "endTemperature, 101, a number from 0.001 to 100",
        "size, 5, 'population, generations'"
    })
    void aSenselessValueIsRefusedWithItsRange(String id, double value, String range) {
        assertThatThrownBy(() -> GeneticParameters.of(Map.of(id, value)))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(range);
    }

    @Test
    void soIsTextThatIsNoNumber() {
        assertThatThrownBy(() -> Parameter.COOLING.parse("slow"))
                .hasMessage("Cooling factor (a) cannot be \"slow\". Use a number from 0.001 to 0.999.");
    }

    @Test
    void theyComeBackFromTheirNames() {
        GeneticParameters parameters = GeneticParameters.of(Map.of("population", 7, "cooling", 0.85));

        assertThat(GeneticParameters.of(parameters.byName())).isEqualTo(parameters);
        assertThat(parameters.count(Parameter.POPULATION)).isEqualTo(7);
    }
}
