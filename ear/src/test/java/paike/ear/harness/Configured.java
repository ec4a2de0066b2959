package paike.ear.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Collectors;

/** Lines at the end of the server's settings file, which are there until this is closed. */
public final class Configured implements AutoCloseable {

    private final Path file;
    private final String lines;

    Configured(Path file, Map<String, String> values) throws IOException {
        this.file = file;
        this.lines = values.entrySet().stream()
                .map(setting -> setting.getKey() + " = " + setting.getValue() + "\n")
                .collect(Collectors.joining("", "# " + TestServer.unique("test") + "\n", ""));
        replace(Files.readString(file) + lines);
    }

    @Override
    public void close() throws IOException {
        replace(Files.readString(file).replace(lines, ""));
    }

    private void replace(String text) throws IOException {
        Path draft = Files.writeString(Files.createTempFile(file.getParent(), null, null), text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
