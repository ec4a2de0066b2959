package paike.formats.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import paike.core.text.BadValueException;

/** Reads dates, times of day and time zones. */
public final class Dates {
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})(?:[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?|(\\d\\d)(\\d\\d))(?:[ t]00?:00(?::00)?)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::00)?");

    private Dates() {}

    /** Only with the year first: 01/02/2026 is two different days to different people. */
    public static LocalDate date(String text) {
        Matcher date = DATE.matcher(Texts.plain(text));
        if (!date.matches()) {
            throw new BadValueException("value.date");
        }
        int month = date.group(2) == null ? 4 : 2;
        try {
            return LocalDate.of(number(date, 1), number(date, month), number(date, month + 1));
        } catch (DateTimeException e) {
            throw new BadValueException("value.date");
        }
    }

    public static LocalTime clock(String text) {
        Matcher clock = CLOCK.matcher(Texts.loose(text));
        if (!clock.matches() || number(clock, 1) > 23 || number(clock, 2) > 59) {
            throw new BadValueException("value.clock");
        }
        return LocalTime.of(number(clock, 1), number(clock, 2));
    }

    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text.equals("北京时间") ? "Asia/Shanghai" : text);
        } catch (DateTimeException e) {
            throw new BadValueException("value.zone");
        }
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
