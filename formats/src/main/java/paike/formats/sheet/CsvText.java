package paike.formats.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text in a CSV file from being run as a formula, in a way that reading undoes. */
public final class CsvText {
    private static final Pattern NEEDS_GUARD = Pattern.compile("'*+[=+\\-@]|'++\\d");
    private static final Pattern GUARDED = Pattern.compile("'++[=+\\-@\\d]");
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private CsvText() {}

    /** Puts an apostrophe before what a spreadsheet would calculate. */
    public static String guard(String text) {
        return NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Also undoes {@code '0012} and {@code ="0012"}, which other systems write to keep leading zeros. */
    static String unguard(String text) {
        if (text.startsWith("'")) {
            return GUARDED.matcher(text).lookingAt() ? text.substring(1) : text;
        }
        if (text.startsWith("=")) {
            Matcher formula = QUOTED_FORMULA.matcher(text);
            return formula.matches() ? formula.group(1) : text;
        }
        return text;
    }
}
