package paike.core.experiment;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * A figure over the seeds.
 *
 * @param stdev the sample standard deviation; 0 for a single seed
 */
public record Spread(double mean, double stdev, double least, double most) implements Serializable {

    static Spread of(double... values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double mean = all.getAverage();
        double scatter = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Spread(
                mean, values.length < 2 ? 0 : Math.sqrt(scatter / (values.length - 1)), all.getMin(), all.getMax());
    }

    /** "12.3 ± 0.4". */
    public String text(int decimals) {
        return decimal(mean, decimals) + " ± " + decimal(stdev, decimals);
    }

    static String decimal(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
