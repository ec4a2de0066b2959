package paike.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** One line that is redrawn on a terminal. Anywhere else, such as in a log, it prints a line for each tenth. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 20;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final boolean terminal;
    private int tenthsShown;

    public ProgressBar(PrintWriter err) {
        this(err, isTerminal());
    }

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Java's console speaks only for standard input and output, so standard error is looked up where it can be. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean isTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return System.console() != null;
        }
    }

    /** The fraction runs from 0 to 1. */
    public void show(double fraction, String text) {
        int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
        if (terminal) {
            int filled = percent * WIDTH / 100;
            err.printf(
                    Locale.ROOT,
                    "%s[%s%s] %3d%% %s",
                    CLEAR_LINE,
                    "#".repeat(filled),
                    ".".repeat(WIDTH - filled),
                    percent,
                    text);
        } else if (percent / 10 > tenthsShown) {
            tenthsShown = percent / 10;
            err.printf(Locale.ROOT, "%3d%% %s%n", percent, text);
        }
        err.flush();
    }

    @Override
    public void close() {
        if (terminal) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
