package paike.cli.console;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import paike.core.text.Message;
import paike.formats.input.Warning;

/** Prints messages and warnings. */
public final class Notices {
    private static final int CASES_SHOWN = 2;

    private Notices() {}

    public static void say(PrintWriter out, String key, Object... values) {
        say(out, 0, Message.of(key, values));
    }

    public static void say(PrintWriter out, int depth, Message message) {
        out.println("  ".repeat(depth) + message.in(Locale.getDefault()));
    }

    /** Each warning with its first cases. */
    public static void print(PrintWriter err, List<Warning> warnings) {
        print(err, warnings, CASES_SHOWN);
    }

    public static void print(PrintWriter err, List<Warning> warnings, int cases) {
        for (Warning warning : warnings) {
            say(err, warning.loud() ? "command.loudWarning" : "command.warning", warning.message());
            warning.cases().stream().limit(cases).forEach(found -> say(err, 2, found.describe()));
        }
    }

    /** The warnings that must not scroll out of sight. */
    public static void repeatLoud(PrintWriter err, List<Warning> warnings) {
        print(err, warnings.stream().filter(Warning::loud).toList());
    }

    /** With separators between the thousands. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
