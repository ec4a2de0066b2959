package paike.formats.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Turns what a cell holds into plain text. */
final class CellText {
    /** It begins the colour codes in what a script has printed for a terminal. */
    static final char ESCAPE = 0x1B;

    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int JOINER = 0x200D;
    private static final double FIRST_INEXACT = 1e15;
    private static final double PAST_LAST_DATE = 2_958_466;
    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");

    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]{0,20}m");

    private CellText() {}

    /** Drops what cannot be seen, makes every kind of space a plain one, and trims. */
    static String clean(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        String plain = raw.indexOf(ESCAPE) < 0 ? raw : COLOUR_CODE.matcher(raw).replaceAll("");
        plain.replace("\r\n", "\n").codePoints().forEach(point -> {
            if (point == '\n' || point == '\r') {
                text.append('\n');
            } else if (Character.isWhitespace(point) || Character.isSpaceChar(point)) {
                text.append(' ');
            } else if (isVisible(point) || (point == JOINER && endsInSymbol(text))) {
                text.appendCodePoint(point);
            }
        });
        return text.toString().strip();
    }

    /** After a symbol, the joiner is part of an emoji. */
    private static boolean endsInSymbol(StringBuilder text) {
        return !text.isEmpty() && Character.getType(text.codePointBefore(text.length())) == Character.OTHER_SYMBOL;
    }

    private static boolean isVisible(int point) {
        int type = Character.getType(point);
        return type != Character.CONTROL
                && type != Character.FORMAT
                && type != Character.SURROGATE
                && point != 0xFFFE
                && point != 0xFFFF;
    }

    /** A number in full, whatever its format would hide; only dates, times and leading zeros follow the format. */
    static String ofNumber(double value, int formatIndex, @Nullable String format, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        if (value >= 0 && value < PAST_LAST_DATE && isDateFormat(formatIndex, format)) {
            LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
            return value < 1
                    ? moment.toLocalTime().toString()
                    : moment.toLocalDate().toString();
        }
        if (Math.abs(value) >= FIRST_INEXACT) {
            // Digits are lost. The exponent lets a reader of codes see that.
            return String.format(Locale.ROOT, "%.5E", value);
        }
        String digits =
                new BigDecimal(value, EXCEL_PRECISION).stripTrailingZeros().toPlainString();
        if (format != null && ZERO_PADDED.matcher(format).matches() && value >= 0 && value == Math.rint(value)) {
            return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
        }
        return digits;
    }

    /** Formats 27 to 36 and 50 to 58 are the built-in East Asian dates, such as 1月16日, for which POI has no pattern. */
    private static boolean isDateFormat(int index, @Nullable String format) {
        return (index >= 27 && index <= 36)
                || (index >= 50 && index <= 58)
                || (format != null && DateUtil.isADateFormat(index, format));
    }
}
