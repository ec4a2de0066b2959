package paike.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paike.core.genetic.GeneticParameters;
import paike.core.model.Config;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.report.Report;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.Budget;
import paike.core.solve.Progress;
import paike.core.solve.SolveSettings;
import paike.core.solve.Solver;
import paike.formats.fixture.RealTerms;
import paike.formats.input.TermReader;

/** The hybrid's timetables, judged by the independent checker that lies beside the test data. */
class PaperFitnessTest {
    private static final SolveSettings BRIEF_HYBRID = new SolveSettings(
            Algorithm.HYBRID,
            Objective.PAPER,
            Budget.DEFAULT,
            1,
            1,
            GeneticParameters.of(Map.of("population", 8, "generations", 8)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"paper-size, csv", "university, csv", "college, xlsx"})
    void thePapersFiguresEqualTheCheckers(String name, String type) throws IOException {
        String tasks = name + "/tasks." + type;
        String rooms = name + "/rooms." + type;
        Config config = name.equals("university") ? RealTerms.UNIVERSITY : Config.DEFAULT;
        Term term = TermReader.into(config).read(RealTerms.files(tasks, rooms)).term();
        List<Progress> progress = new ArrayList<>();

        List<Placement> timetable =
                Solver.solve(term, BRIEF_HYBRID, progress::add).placements();

        Report report = Report.of(term, timetable, Objective.PAPER);
        JsonObject verdict = check(tasks, rooms, term, timetable, report);
        JsonObject theirs = verdict.getJsonObject("paper");
        assertThat(verdict.getJsonArray("first_faults")).isEmpty();
        assertThat(report.periodsUnplaced()).isEqualTo(verdict.getInt("periods_unplaced"));
        assertThat(report.paper().byName())
                .containsOnlyKeys(theirs.keySet())
                .allSatisfy((figure, ours) -> assertThat(ours.doubleValue())
                        .as(figure)
                        .isCloseTo(theirs.getJsonNumber(figure).doubleValue(), within(0.00011)));
        if (report.unplaced().isEmpty()) {
            assertThat(progress.get(progress.size() - 1).score())
                    .as("the fitness that the search kept count of")
                    .isCloseTo(theirs.getJsonNumber("fitness").doubleValue(), within(0.01));
        }
    }

    private JsonObject check(String tasks, String rooms, Term term, List<Placement> timetable, Report report)
            throws IOException {
        Path placed = folder.resolve(TimetableCsv.NAME);
        Path unplaced = folder.resolve(UnplacedCsv.NAME);
        try (OutputStream placedFile = Files.newOutputStream(placed);
                OutputStream unplacedFile = Files.newOutputStream(unplaced)) {
            TimetableCsv.write(term, timetable, placedFile);
            UnplacedCsv.write(report.unplaced(), Locale.ENGLISH, unplacedFile);
        }
        Path data = Path.of(System.getenv("PAIKE_TEST_DATA"));
        ProcessBuilder checker = new ProcessBuilder(
                        "python3",
                        "-B",
                        data.resolve("../tools/check_timetable.py").toString(),
                        data.resolve(tasks).toString(),
                        data.resolve(rooms).toString(),
                        placed.toString(),
                        "--unplaced=" + unplaced,
                        "--days=" + term.grid().days(),
                        "--slots=" + term.grid().spec())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        checker.environment().put("PYTHONUTF8", "1");
        String printed = new String(checker.start().getInputStream().readAllBytes(), UTF_8);
        try (JsonReader answer = Json.createReader(new StringReader(printed))) {
            return answer.readObject();
        }
    }
}
