package paike.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import paike.core.experiment.CurvePoint;
import paike.core.experiment.ExperimentResult;
import paike.core.experiment.Indicator;
import paike.core.experiment.Repetition;
import paike.core.experiment.Trial;
import paike.core.genetic.GeneticParameters;
import paike.core.solve.Algorithm;
import paike.formats.snapshot.ExperimentSnapshot;

class ExperimentFileTest {
    private static final ExperimentResult RESULT = new ExperimentResult(5, List.of(seed(1), seed(2)));

    /** Every indicator is 100 × the row's number + 2 × the seed, which is also where the curve ends. */
    private static Repetition seed(int seed) {
        List<Trial> trials = new ArrayList<>();
        for (Algorithm algorithm : ExperimentResult.ROWS) {
            double value = 100 * (trials.size() + 1) + 2 * seed;
            Map<Indicator, Double> indicators = new EnumMap<>(Indicator.class);
            List.of(Indicator.values()).forEach(indicator -> indicators.put(indicator, value));
            List<CurvePoint> curve = List.of(new CurvePoint(50, 100 / 3.0), new CurvePoint(value, 60));
            trials.add(new Trial(algorithm, indicators, algorithm.isGenetic() ? curve : List.of()));
        }
        return new Repetition(seed, trials, 0, seed);
    }

    private static String text(ExperimentFile file, Locale locale) {
        return new String(file.of(RESULT, locale).bytes(), UTF_8);
    }

    private static List<String> lines(ExperimentFile file) {
        return text(file, Locale.GERMANY).lines().toList();
    }

    @Test
    void convergenceHasTheFourMethodsFromGenerationZero() {
        assertThat(lines(ExperimentFile.CONVERGENCE))
                .hasSize(1 + 4 * 2 * 2)
                .startsWith("\uFEFFalgorithm,seed,generation,best,mean", "ga1,1,0,50,33.3333", "ga1,1,1,102,60")
                .endsWith("hybrid,2,1,404,60");
    }

    @Test
    void theTableHasMeanAndSpreadAndTheAnnealerAsItsFifthRow() {
        List<String> lines = lines(ExperimentFile.INDICATORS);

        assertThat(lines).hasSize(6);
        assertThat(lines.get(0)).startsWith("\uFEFFalgorithm,seeds,fitness_mean,fitness_stdev,period_effect_135_mean");
        assertThat(lines.get(5)).isEqualTo("anneal,2" + ",503,1.4142".repeat(8));
        assertThat(lines(ExperimentFile.TRIALS)).hasSize(11).endsWith("anneal,2" + ",504".repeat(8));
        assertThat(lines(ExperimentFile.CLAIMS)).hasSize(6).endsWith("ascending_fails_less,not_shown,0,1.5,2,0");
    }

    @Test
    void theChartDrawsEachMethodsMeanToScaleInTheReadersLanguage() throws Exception {
        Document chart = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text(ExperimentFile.CHART, Locale.CHINESE))));

        assertThat(chart.getElementsByTagName("polyline").getLength()).isEqualTo(4);
        // The scale is 50 to 450 over the 332 pixels up from 392, and the hybrid's mean ends at 403.
        assertThat(((Element) chart.getElementsByTagName("polyline").item(3)).getAttribute("points"))
                .isEqualTo("84.0,392.0 836.0,99.0");
        assertThat(chart.getDocumentElement().getTextContent()).contains("迭代次数", "hybrid-full");
    }

    @Test
    void aFlatCurveStillHasAScale() {
        assertThat(Axis.spanning(24, 24, 0.1).rounded().ticks())
                .containsExactly(new BigDecimal("24.0"), new BigDecimal("24.1"));
    }

    @Test
    void aResultAndItsParametersComeBackFromStorage() {
        GeneticParameters parameters = GeneticParameters.of(Map.of("cooling", 0.85));

        assertThat(ExperimentSnapshot.read(ExperimentSnapshot.write(RESULT))).isEqualTo(RESULT);
        assertThat(ExperimentSnapshot.readParameters(ExperimentSnapshot.writeParameters(parameters)))
                .isEqualTo(parameters);
    }
}
