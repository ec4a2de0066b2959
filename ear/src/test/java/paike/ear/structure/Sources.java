package paike.ear.structure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's modules, as they lie beside this one. */
final class Sources {
    /** A module may use those before it. */
    static final List<String> MODULES = List.of("core", "formats", "db", "ejb", "batch", "web", "cli");

    private Sources() {}

    /** The files with that ending under that folder of each module. */
    static List<Path> files(String folder, String ending) {
        return MODULES.stream()
                .map(module -> Path.of("..", module, folder))
                .filter(Files::exists)
                .flatMap(Sources::walk)
                .filter(file -> file.toString().endsWith(ending))
                .sorted()
                .toList();
    }

    private static Stream<Path> walk(Path folder) {
        try {
            return Files.walk(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
