package paike.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paike.cli.term.InputFiles;
import paike.cli.term.TermOptions;
import paike.core.model.Config;
import paike.core.model.Grid;
import paike.core.score.Objective;
import paike.formats.input.Reading;
import paike.formats.input.TermReader;
import paike.formats.itc.CompetitionFiles;
import paike.formats.sheet.InputFile;

/** An instance or a term, and what is to solve it. */
record Case(String name, List<Path> files, int days, String slots, String objective, String algorithm) {

    static Case ofInstance(Path file) {
        String name = file.getFileName().toString().replaceFirst("\\.ctt$", "");
        return new Case(name, List.of(file), Grid.DEFAULT.days(), Grid.DEFAULT_SLOTS, Objective.ITC2007.id(), "anneal");
    }

    /** The case as words for another JVM, which reads them with {@link #parse}. */
    List<String> words() {
        List<String> words = new ArrayList<>(List.of(name, Integer.toString(days), slots, objective, algorithm));
        files.forEach(file -> words.add(file.toString()));
        return words;
    }

    static Case parse(List<String> words) {
        List<Path> files = words.stream().skip(5).map(Path::of).toList();
        return new Case(words.get(0), files, Integer.parseInt(words.get(1)), words.get(2), words.get(3), words.get(4));
    }

    Case solvedBy(String other) {
        return new Case(name, files, days, slots, objective, other);
    }

    boolean isInstance() {
        return objective.equals(Objective.ITC2007.id());
    }

    Objective aim() {
        return isInstance() ? Objective.ITC2007 : Objective.byId(objective);
    }

    Reading read() {
        List<InputFile> loaded = InputFiles.load(files);
        return TermOptions.requireTerm(
                isInstance()
                        ? CompetitionFiles.read(loaded)
                        : TermReader.into(Config.of(Grid.parse(days, slots))).read(loaded));
    }
}
