package paike.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import paike.core.experiment.CurvePoint;
import paike.core.experiment.ExperimentResult;
import paike.core.experiment.Indicator;
import paike.core.experiment.Repetition;
import paike.core.experiment.Spread;
import paike.core.solve.Algorithm;

/** An experiment's tables. Programs read them, so a column keeps its name and meaning. */
final class ExperimentCsv {
    private ExperimentCsv() {}

    static void convergence(ExperimentResult result, OutputStream out) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Algorithm method : ExperimentResult.METHODS) {
            for (Repetition repetition : result.repetitions()) {
                String seed = Long.toString(repetition.seed());
                int generation = 0;
                for (CurvePoint point : repetition.trial(method).curve()) {
                    rows.add(List.of(
                            method.id(),
                            seed,
                            Integer.toString(generation++),
                            decimal(point.best()),
                            decimal(point.mean())));
                }
            }
        }
        CsvWriter.write(List.of("algorithm", "seed", "generation", "best", "mean"), rows, out);
    }

    static void indicators(ExperimentResult result, OutputStream out) throws IOException {
        List<String> header = new ArrayList<>(List.of("algorithm", "seeds"));
        for (Indicator indicator : Indicator.values()) {
            header.addAll(List.of(indicator.id() + "_mean", indicator.id() + "_stdev"));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Algorithm algorithm : ExperimentResult.ROWS) {
            List<String> row = new ArrayList<>(List.of(
                    algorithm.id(), Integer.toString(result.repetitions().size())));
            for (Indicator indicator : Indicator.values()) {
                Spread spread = result.spread(algorithm, indicator);
                row.addAll(List.of(decimal(spread.mean()), decimal(spread.stdev())));
            }
            rows.add(row);
        }
        CsvWriter.write(header, rows, out);
    }

    static void trials(ExperimentResult result, OutputStream out) throws IOException {
        List<String> header = new ArrayList<>(List.of("algorithm", "seed"));
        for (Indicator indicator : Indicator.values()) {
            header.add(indicator.id());
        }
        List<List<String>> rows = new ArrayList<>();
        for (Algorithm algorithm : ExperimentResult.ROWS) {
            for (Repetition repetition : result.repetitions()) {
                List<String> row = new ArrayList<>(List.of(algorithm.id(), Long.toString(repetition.seed())));
                for (Indicator indicator : Indicator.values()) {
                    row.add(decimal(repetition.trial(algorithm).get(indicator)));
                }
                rows.add(row);
            }
        }
        CsvWriter.write(header, rows, out);
    }

    static void claims(ExperimentResult result, OutputStream out) throws IOException {
        List<List<String>> rows = result.findings().stream()
                .map(finding -> List.of(
                        finding.claim().id(),
                        finding.verdict().id(),
                        decimal(finding.favoured()),
                        decimal(finding.other()),
                        Integer.toString(finding.seedsFor()),
                        Integer.toString(finding.seedsAgainst())))
                .toList();
        CsvWriter.write(List.of("claim", "verdict", "favoured", "other", "seeds_for", "seeds_against"), rows, out);
    }

    /** To four decimals, as in a report. */
    private static String decimal(double value) {
        return new BigDecimal(value)
                .setScale(4, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
