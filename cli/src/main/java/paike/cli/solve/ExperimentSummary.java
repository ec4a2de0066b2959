package paike.cli.solve;

import static paike.cli.console.Notices.say;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paike.core.experiment.ExperimentResult;
import paike.core.experiment.Finding;
import paike.core.experiment.Indicator;
import paike.core.solve.Algorithm;
import paike.core.text.Message;

/** Prints an experiment's table, turned on its side to suit a terminal, and its findings. */
final class ExperimentSummary {
    private ExperimentSummary() {}

    static void print(ExperimentResult result, PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", Algorithm::id));
        for (Indicator indicator : Indicator.values()) {
            rows.add(row(
                    indicator.title().in(Locale.getDefault()),
                    algorithm -> result.spread(algorithm, indicator).text(indicator.decimals())));
        }
        out.println();
        say(out, "experiment.table", result.repetitions().size());
        printAligned(rows, out);
        out.println();
        say(out, "experiment.claims");
        for (Finding finding : result.findings()) {
            say(
                    out,
                    1,
                    Message.of(
                            "experiment.finding",
                            finding.claim().title(),
                            finding.verdict().title()));
            say(out, 2, finding.evidence());
        }
        out.println();
    }

    private static List<String> row(String title, Function<Algorithm, String> cell) {
        return Stream.concat(Stream.of(title), ExperimentResult.ROWS.stream().map(cell))
                .toList();
    }

    private static void printAligned(List<List<String>> rows, PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(row.get(0)).append(" ".repeat(widths[0] - width(row.get(0))));
            for (int column = 1; column < widths.length; column++) {
                line.append(" ".repeat(2 + widths[column] - width(row.get(column))))
                        .append(row.get(column));
            }
            out.println(line);
        }
    }

    /** A terminal gives two cells to Chinese characters and their punctuation, which begin at U+3000. */
    private static int width(String text) {
        return text.codePoints().map(character -> character >= 0x3000 ? 2 : 1).sum();
    }
}
