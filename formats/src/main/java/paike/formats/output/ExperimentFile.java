package paike.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import paike.core.experiment.ExperimentResult;
import paike.formats.export.ExportFile;

/** The files that tell an experiment's result. */
public enum ExperimentFile {
    /** Each method's best and mean fitness, for each seed and generation. */
    CONVERGENCE("convergence.csv"),
    /** The paper's Figure 11. */
    CHART("convergence.svg"),
    /** The paper's Table 3: each indicator's mean and standard deviation over the seeds. */
    INDICATORS("indicators.csv"),
    /** The same indicators, seed by seed. */
    TRIALS("trials.csv"),
    /** How each of the paper's claims fared. */
    CLAIMS("claims.csv");

    private final String fileName;

    ExperimentFile(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    /** Only the chart's words depend on the locale. */
    public ExportFile of(ExperimentResult result, Locale locale) {
        String mediaType = this == CHART ? "image/svg+xml" : "text/csv;charset=UTF-8";
        return new ExportFile(fileName, mediaType, out -> write(result, locale, out));
    }

    private void write(ExperimentResult result, Locale locale, OutputStream out) throws IOException {
        switch (this) {
            case CONVERGENCE -> ExperimentCsv.convergence(result, out);
            case CHART -> new ConvergenceChart(result, locale).write(out);
            case INDICATORS -> ExperimentCsv.indicators(result, out);
            case TRIALS -> ExperimentCsv.trials(result, out);
            case CLAIMS -> ExperimentCsv.claims(result, out);
        }
    }
}
