package paike.formats.example;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import paike.core.model.Config;
import paike.core.model.Term;
import paike.formats.input.TermReader;
import paike.formats.sheet.InputFile;

/** A made-up term with the counts of the paper's case (§4.1). It can be solved completely on the default grid. */
public final class ExampleTerm {
    private static final List<String> FILES =
            List.of("tasks.csv", "rooms.csv", "small-classes.csv", "teachers.csv", "wishes.csv");

    private ExampleTerm() {}

    public static List<InputFile> files() {
        return FILES.stream().map(ExampleTerm::load).toList();
    }

    public static Term term() {
        return TermReader.into(Config.DEFAULT).read(files()).term();
    }

    private static InputFile load(String name) {
        try (InputStream file = Objects.requireNonNull(ExampleTerm.class.getResourceAsStream(name), name)) {
            return new InputFile(name, file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
