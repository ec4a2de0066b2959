package paike.formats.itc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.check.Check;
import paike.core.model.Term;
import paike.core.report.Report;
import paike.core.score.Objective;
import paike.formats.input.Fault;
import paike.formats.input.Reading;
import paike.formats.sheet.InputFile;

class CompetitionFilesTest {

    /** Made up, with a room without seats, a course without lectures and two curricula of one name. */
    private static final String INSTANCE = """
            Name: Tiny
            Courses: 3
            Rooms: 2
            Days: 2
            Periods_per_day: 3
            Curricula: 2
            Constraints: 2

            COURSES:
            alg\u00e8bre t1 2 2 30
            logic t2 1 1 10
            idle t1 0 1 5

            ROOMS:
            hall\t25
            nook 0

            CURRICULA:
            q 2 alg\u00e8bre logic
            q 1 logic

            UNAVAILABILITY_CONSTRAINTS:
            logic 1 0
            logic 1 0

            END.
            """;

    private static final String SOLUTION = "alg\u00e8bre hall 0 0\nalg\u00e8bre nook 0 2\nlogic hall 0 1\n";

    private static InputFile file(String name, String text) {
        return new InputFile(name, text.getBytes(ISO_8859_1));
    }

    private static Reading read(String instance, String solution) {
        return CompetitionFiles.read(List.of(file("x.sol", solution), file("x.ctt", instance)));
    }

    private static Report report(String solution) {
        Reading reading = read(INSTANCE, solution);
        return Report.of(reading.term(), reading.timetable().placements(), Objective.ITC2007);
    }

    @Test
    void aSolutionIsScoredByTheCompetitionsRules() {
        Report report = report(SOLUTION);

        assertThat(report.checks().violations()).isEmpty();
        assertThat(report.score().criteria())
                .isEqualTo(
                        Map.of("capacity", 5.0 + 30, "working_days", 5.0 + 5, "isolated", 2.0, "room_stability", 1.0));
    }

    @Test
    void anUnavailablePeriodIsAHardRule() {
        assertThat(report(SOLUTION.replace("hall 0 1", "hall 1 0")).checks().passes(Check.TIME))
                .isFalse();
    }

    @Test
    void aSolutionIsWrittenByteForByteAsItWasRead() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        SolutionFile.write(read(INSTANCE, SOLUTION).timetable().placements(), out);

        assertThat(out.toString(ISO_8859_1)).isEqualTo(SOLUTION);
    }

    @Test
    void anInstanceIsKnownByItsContentAndReadWithAMarkAndWindowsLineEnds() {
        InputFile saved = file("instance.txt", "\u00ef\u00bb\u00bf" + INSTANCE.replace("\n", " \r\n"));
        Term clean = read(INSTANCE, "").term();

        assertThat(CompetitionFiles.isInstance(saved)).isTrue();
        assertThat(CompetitionFiles.read(List.of(saved)).term()).isEqualTo(clean);
    }

    @Test
    void anInstanceSavedAsUtf16IsTheSameTerm() {
        InputFile wide = new InputFile("x.ctt", ("\ufeff" + INSTANCE).getBytes(UTF_16LE));

        assertThat(CompetitionFiles.read(List.of(wide)).term().subjects())
                .hasSize(3)
                .isEqualTo(CompetitionFiles.read(List.of(new InputFile("x.ctt", INSTANCE.getBytes(UTF_8))))
                        .term()
                        .subjects());
    }

    @Test
    void allFaultsComeAtOnceWithTheirLines() {
        Reading reading =
                read(INSTANCE.replace("nook 0", "nook few").replace("q 1 logic", "q 1 rhetoric"), "logic hall 0");

        assertThat(reading.faults())
                .extracting(fault -> fault.file() + ":" + fault.row())
                .containsExactly("x.ctt:16", "x.ctt:20", "x.sol:1");
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        List<Fault> faults =
                read(INSTANCE.substring(0, INSTANCE.indexOf("UNAVAIL")), "").faults();

        assertThat(faults)
                .singleElement()
                .extracting(fault -> fault.message().key())
                .isEqualTo("itc.count");
    }

    @Property(tries = 500, seed = "1")
    void aDamagedFileGivesATermOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = new ArrayList<>(List.of(INSTANCE.split("(?<=\\s)")));
        List<String> junk =
                List.of("", "\n", "-1 ", "0 ", "99999999999 ", "33 ", "ROOMS:\n", "END.\n", "\0 ", "logic ");
        for (int i = random.nextInt(4); i >= 0; i--) {
            words.set(random.nextInt(words.size()), junk.get(random.nextInt(junk.size())));
        }

        Reading reading = read(String.join("", words), SOLUTION);

        if (reading.accepted()) {
            assertThat(Report.of(reading.term(), reading.timetable().placements(), Objective.ITC2007)
                            .score()
                            .value())
                    .isNotNegative();
        } else {
            assertThat(reading.faults())
                    .allMatch(fault -> fault.describe().in(Locale.CHINESE).contains("x.ctt"));
        }
    }
}
