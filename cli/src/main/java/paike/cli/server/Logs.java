package paike.cli.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Reads logs, and picks the part that is worth showing when a start fails. */
final class Logs {
    private static final int LINES = 5;

    private Logs() {}

    static String lastLines(Path log) throws IOException {
        return lastLines(read(log));
    }

    static String read(Path log) throws IOException {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    /** Leaves out blank lines and stack frames. */
    static String lastLines(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.matches("\\s*|\\s+(at |\\.\\.\\. ).*"))
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES), lines.size()));
    }
}
