package paike.cli.term;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import paike.cli.console.Notices;
import paike.core.text.BadValueException;
import paike.formats.column.Column;

/**
 * The {@code --column} choices of earlier commands, in a file of the home. It is a convenience, so a file that cannot be
 * read or written is told of and stops nothing.
 */
public final class ColumnMemory {
    /** In place of a column: the header is recognised as usual again. */
    static final String FORGET = "auto";

    private static final String FILE = "columns.json";
    private static final int VERSION = 1;

    private final Path file;
    private final PrintWriter err;
    private boolean unreadable;

    public ColumnMemory(Path home, PrintWriter err) {
        this.file = home.resolve(FILE);
        this.err = err;
    }

    /** For each header, a column's id or {@link Column#IGNORE}. */
    Map<String, String> recall() {
        if (!Files.exists(file)) {
            return Map.of();
        }
        try (JsonReader reader = Json.createReader(Files.newBufferedReader(file))) {
            JsonObject json = reader.readObject();
            if (json.getInt("version", 0) == VERSION && json.get("columns") instanceof JsonObject columns) {
                Map<String, String> choices = new TreeMap<>();
                columns.keySet().forEach(header -> choices.put(header, columns.getString(header, "")));
                choices.values().forEach(Column::requireChoice);
                return choices;
            }
        } catch (IOException | JsonException | BadValueException e) {
            return giveUp();
        }
        return giveUp();
    }

    private Map<String, String> giveUp() {
        unreadable = true;
        Notices.say(err, "memory.unreadable", file);
        return Map.of();
    }

    void tellOf(String header, String id) {
        Notices.say(err, id.equals(Column.IGNORE) ? "memory.ignoring" : "memory.reading", header, id, FORGET);
    }

    /** A file that could not be read is left as it is: a later Paike may have written it. */
    void keep(Map<String, String> choices) {
        if (unreadable) {
            return;
        }
        JsonObject json = Json.createObjectBuilder()
                .add("version", VERSION)
                .add("columns", Json.createObjectBuilder(new TreeMap<>(choices)))
                .build();
        try {
            Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), FILE, null);
            Files.writeString(draft, json + "\n");
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            Notices.say(err, "memory.kept", file);
        } catch (IOException e) {
            Notices.say(err, "memory.unwritable", file);
        }
    }
}
