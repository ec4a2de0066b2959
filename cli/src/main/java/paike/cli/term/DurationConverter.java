package paike.cli.term;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import paike.core.text.BadValueException;
import picocli.CommandLine.ITypeConverter;

/** Reads a length of time: {@code 500ms}, {@code 30s}, {@code 1.5m}, {@code 1h}, or seconds without a unit. */
public final class DurationConverter implements ITypeConverter<Duration> {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|min|m|h|)");

    @Override
    public Duration convert(String text) {
        Matcher duration = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        long millis = duration.matches()
                ? Math.round(Double.parseDouble(duration.group(1)) * millisOf(duration.group(2)))
                : 0;
        if (millis == 0) {
            throw new BadValueException("command.duration", text);
        }
        return Duration.ofMillis(millis);
    }

    private static long millisOf(String unit) {
        return switch (unit) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1_000;
        };
    }
}
