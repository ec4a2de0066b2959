package paike.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paike.core.solve.Algorithm;

class FindingTest {

    private static Trial trial(Algorithm algorithm, double periodsUnplaced, double fitness) {
        return new Trial(
                algorithm,
                Map.of(
                        Indicator.PERIODS_UNPLACED,
                        periodsUnplaced,
                        Indicator.FITNESS,
                        fitness,
                        Indicator.PERIOD_EFFECT_135,
                        120.0,
                        Indicator.PERIOD_EFFECT_24,
                        90.0),
                List.of());
    }

    /** The critical values of a one-sided sign test at 5% are 5 of 5, 9 of 10 and 20 of 30. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, NOT_SHOWN",
        "4, 0, NOT_SHOWN",
        "5, 0, HOLDS",
        "0, 5, REFUTED",
        "8, 2, NOT_SHOWN",
        "9, 1, HOLDS",
        "19, 11, NOT_SHOWN",
        "20, 10, HOLDS",
        "10, 20, REFUTED"
    })
    void theVerdictIsASignTest(int seedsFor, int seedsAgainst, Finding.Verdict verdict) {
        assertThat(new Finding(Claim.ANNEALING_HELPS, 0, 0, seedsFor, seedsAgainst).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void eachClaimComparesItsOwnTwoSides() {
        List<Trial> trials = List.of(
                trial(Algorithm.GA1, 2, 50),
                trial(Algorithm.GA2, 0, 20),
                trial(Algorithm.HYBRID_FULL, 0, 40),
                trial(Algorithm.HYBRID, 0, 30));

        assertThat(new ExperimentResult(5, List.of(new Repetition(1, trials, 3, 8))).findings())
                .containsExactly(
                        new Finding(Claim.GA2_BEATS_GA1, 20, 50, 1, 0),
                        new Finding(Claim.ANNEALING_HELPS, 40, 20, 1, 0),
                        new Finding(Claim.EARLY_ANNEALING_IS_BEST, 30, 40, 0, 1),
                        new Finding(Claim.GOOD_SLOTS_SCORE_HIGHER, 40, 45, 0, 1),
                        new Finding(Claim.ASCENDING_FAILS_LESS, 3, 8, 1, 0));
    }

    @Test
    void theSpreadIsTheSampleStandardDeviation() {
        assertThat(Spread.of(2, 4, 6)).isEqualTo(new Spread(4, 2, 2, 6));
        assertThat(Spread.of(3).text(1)).isEqualTo("3.0 ± 0.0");
    }
}
