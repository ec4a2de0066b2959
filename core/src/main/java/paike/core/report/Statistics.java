package paike.core.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** The little arithmetic that the figures share. */
final class Statistics {

    private Statistics() {}

    /** The sum of the squared distances from the mean. */
    static double scatter(int[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
    }

    /** Figures are reported to four decimals. */
    static double rounded(double value) {
        return new BigDecimal(value).setScale(4, RoundingMode.HALF_EVEN).doubleValue();
    }
}
