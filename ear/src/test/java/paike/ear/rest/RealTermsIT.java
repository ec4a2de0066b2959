package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static paike.ear.rest.Office.expect;
import static paike.ear.rest.Office.problem;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.model.Config;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.formats.input.TermReader;
import paike.formats.sheet.InputFile;

/** The two real terms, from their own sheets to publication. */
class RealTermsIT {

    private static final String DATA = System.getenv("PAIKE_TEST_DATA");

    @BeforeAll
    static void needsData() {
        assumeTrue(DATA != null && !DATA.isEmpty(), "PAIKE_TEST_DATA is not set");
    }

    @Test
    void collegeIsPublishedWithWaivers() throws Exception {
        Office office = new Office();
        List<InputFile> sheets = files("college/tasks.xlsx", "college/rooms.xlsx");
        expect(200, office.scheduler.upload(office.term + "/imports", sheets));
        assertThat(expect(200, office.scheduler.upload(office.term + "/imports", sheets))
                        .getBoolean("changed"))
                .isFalse();

        String draft = office.solve(3);
        problem(409, office.scheduler.post(draft + "/submit"));
        expect(200, office.registrar.post(draft + "/waivers", Map.of("reason", "没有合适的教室")));
        expect(200, office.scheduler.post(draft + "/submit"));
        expect(200, office.registrar.post(draft + "/approve"));

        JsonObject report = office.await(draft, "published").getJsonObject("report");
        assertThat(report.getInt("periods_needed")).isEqualTo(64_676);
        Term term = TermReader.into(Config.DEFAULT)
                .read(sheets.stream()
                        .map(file -> new InputFile(file.name(), file.bytes()))
                        .toList())
                .term();
        byte[] csv = office.scheduler
                .get(office.term + "/published/timetable.csv")
                .body()
                .getBytes(StandardCharsets.UTF_8);
        List<Placement> published = TermReader.into(term)
                .read(List.of(new InputFile("timetable.csv", csv)))
                .timetable()
                .placements();
        assertThat(Checks.of(term, published).broken()).isEmpty();
        assertThat(published.stream().mapToInt(Placement::periods).sum())
                .isEqualTo(64_676 - report.getInt("periods_unplaced"));
    }

    @Test
    void universitysOwnTimetableImportsWhole() throws Exception {
        Office office = new Office(Map.of("days", 7, "slots", "1-2,3-4,5|6,7-8,9-10|11-12,13-14"));

        JsonObject imported = expect(
                200,
                office.scheduler.upload(
                        office.term + "/imports",
                        files("university/tasks.csv", "university/rooms.csv", "university/published.csv")));

        assertThat(imported.getJsonObject("counts").getInt("subjects")).isEqualTo(2278);
        assertThat(imported.getJsonObject("draft").getJsonArray("rejected")).isEmpty();
        assertThat(expect(200, office.scheduler.post(Office.routeOfDraft(imported) + "/submit"))
                        .getInt("periodsUnplaced"))
                .isZero();
    }

    private static List<InputFile> files(String... names) throws IOException {
        List<InputFile> files = new ArrayList<>();
        for (String name : names) {
            files.add(new InputFile(name, Files.readAllBytes(Path.of(DATA, name))));
        }
        return files;
    }
}
