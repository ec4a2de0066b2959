package paike.cli.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file to send. */
@SuppressWarnings("ArrayRecordComponent")
public record Upload(String name, byte[] content) {

    public static Upload of(Path file) throws IOException {
        return new Upload(file.getFileName().toString(), Files.readAllBytes(file));
    }
}
