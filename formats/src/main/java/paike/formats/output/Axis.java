package paike.formats.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/** A chart's scale, with ticks at the multiples of a round step. */
record Axis(double least, double most, BigDecimal step) {
    private static final int MOST_STEPS = 9;

    /** From one value to a higher one, exactly. */
    static Axis spanning(double least, double most, double finestStep) {
        double rough = Math.max(finestStep, (most - least) / MOST_STEPS);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = LongStream.of(1, 2, 5, 10)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(round -> round.doubleValue() >= rough)
                .findFirst()
                .orElseThrow();
        return new Axis(least, most, step);
    }

    /** Widened to the next ticks, and to at least one step. */
    Axis rounded() {
        double size = step.doubleValue();
        double from = Math.floor(least / size) * size;
        return new Axis(from, Math.max(from + size, Math.ceil(most / size) * size), step);
    }

    List<BigDecimal> ticks() {
        double size = step.doubleValue();
        double slack = 1e-6;
        return LongStream.rangeClosed((long) Math.ceil(least / size - slack), (long) Math.floor(most / size + slack))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                .toList();
    }

    /** How far along a value lies, from 0 to 1. */
    double share(double value) {
        return (value - least) / (most - least);
    }
}
