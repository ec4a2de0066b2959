package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.ear.rest.Office.expect;
import static paike.ear.rest.Office.list;
import static paike.ear.rest.Office.problem;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paike.ear.harness.Configured;
import paike.ear.harness.TestServer;

/** The pull from a drop folder. */
class PullFolderIT {

    private static final String ONE_TASK = Office.TASKS.substring(0, Office.TASKS.indexOf("S2,"));

    private Schedule schedule;
    private Office office;
    private Path folder;

    @BeforeEach
    void newTerm() throws IOException {
        schedule = Schedule.ofNewTerm();
        office = schedule.office();
        folder = Files.createDirectories(TestServer.get().settings().home().resolve("drop/" + office.code));
    }

    /** A file that has been left alone for an hour. */
    private void drop(String name, String content) throws IOException {
        Files.setLastModifiedTime(
                Files.writeString(folder.resolve(name), content),
                FileTime.from(Instant.now().minusSeconds(3600)));
    }

    private JsonObject pull() throws Exception {
        schedule.run("pull_folder");
        return list(office.get(office.term + "/pulls"), "items").get(0);
    }

    private int subjects() throws IOException {
        return office.get(office.term + "/subjects").getInt("total");
    }

    private Path setAside(String state) throws IOException {
        try (Stream<Path> pulls = Files.list(folder.resolve(state))) {
            return pulls.findAny().orElseThrow();
        }
    }

    @Test
    void nothingIsReadWhileAFileIsHalfWritten() throws Exception {
        drop("教室.csv", Office.ROOMS);
        Files.writeString(folder.resolve("任务.csv"), ONE_TASK);
        try (Configured slowWriter = TestServer.get().configure(Map.of("paike.pull.quiet", "30m"))) {
            schedule.start("pull_folder");
            assertThat(schedule.awaitCode("pull_folder", "pull.beingWritten").getString("summary"))
                    .contains("任务.csv");
            assertThat(office.get(office.term + "/rooms").getInt("total")).isZero();
            assertThat(folder.resolve("任务.csv")).exists();

            drop("任务.csv", Office.TASKS);
            // Any other job makes it look again, without the wait for the next minute.
            schedule.start("clean_up");
            assertThat(schedule.awaitEnd("pull_folder").getString("state")).isEqualTo("done");
        }
        assertThat(subjects()).isEqualTo(3);
        assertThat(setAside("imported").resolve("任务.csv"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(Office.TASKS);
        assertThat(office.upload(Office.ROOMS, Office.TASKS).getBoolean("changed"))
                .isFalse();
        assertThat(schedule.run("pull_folder").getString("code")).isEqualTo("pull.noFiles");
    }

    @Test
    void badFileIsSetAsideWithTheFaultsOfAnUploadAndItsGoodNeighbourIsNotImported() throws Exception {
        String bad = Office.TASKS.replace("会计2班,50,1-8", "会计2班,很多,1-8");
        drop("rooms.csv", Office.ROOMS);
        drop("tasks.csv", bad);

        JsonObject pull = pull();

        JsonObject uploaded =
                problem(422, office.scheduler.upload(office.term + "/imports", Office.files(Office.ROOMS, bad)));
        String fault = list(uploaded, "faults").get(0).getString("message");
        assertThat(pull.getString("state")).isEqualTo("rejected");
        assertThat(pull.getJsonArray("problems").getString(0)).contains("tasks.csv", "row 4", "很多", fault);
        assertThat(office.get(office.term + "/rooms").getInt("total")).isZero();
        assertThat(folder.resolve("tasks.csv")).doesNotExist();
        assertThat(setAside("rejected").resolve("tasks.csv")).exists();
        assertThat(Files.readString(setAside("rejected").resolve("report.txt"))).contains(fault, "未导入");
        assertThat(office.noticeCodes(office.scheduler)).containsExactly("job.notice.failed");
        problem(409, office.scheduler.post("/pulls/" + pull.get("id") + "/release"));
    }

    @Test
    void emptySourceIsHeldAndDeletesNothingEvenWhenReleased() throws Exception {
        office.upload(Office.ROOMS, Office.TASKS);
        for (String empty : List.of("", Office.TASK_HEADER)) {
            drop("tasks.csv", empty);
            JsonObject pull = pull();
            assertThat(pull.getString("state")).as("%s", pull).isEqualTo("held");

            JsonObject released = expect(200, office.scheduler.post("/pulls/" + pull.get("id") + "/release"));
            assertThat(released.getString("state")).isEqualTo("unchanged");
            assertThat(subjects()).isEqualTo(3);
        }
    }

    @Test
    void shrunkenSourceWaitsForAPersonWhoSeesWhatItWouldRemove() throws Exception {
        office.upload(Office.ROOMS, Office.TASKS);
        drop("tasks.csv", ONE_TASK);
        String discarded = "/pulls/" + pull().get("id");
        expect(200, office.scheduler.post(discarded + "/discard"));
        drop("tasks.csv", ONE_TASK);
        String overtaken = "/pulls/" + pull().get("id");
        drop("tasks.csv", ONE_TASK);
        JsonObject held = pull();
        String release = "/pulls/" + held.get("id") + "/release";

        assertThat(office.stateOf(discarded)).isEqualTo("discarded");
        assertThat(office.stateOf(overtaken)).isEqualTo("superseded");
        assertThat(held.getJsonArray("changes").toString()).contains("S2", "S3");
        assertThat(office.noticeCodes(office.scheduler)).containsOnly("job.notice.held");
        problem(403, Office.as("integration").post(release));
        assertThat(subjects()).isEqualTo(3);

        office.upload(Office.TASKS + Office.OVERSIZED);
        JsonObject outdated = expect(200, office.scheduler.post(release));
        assertThat(outdated.getString("state")).isEqualTo("held");
        assertThat(outdated.getJsonArray("changes").toString()).contains("S8");
        assertThat(subjects()).isEqualTo(5);

        assertThat(expect(200, office.scheduler.post(release)).getString("state"))
                .isEqualTo("imported");
        assertThat(subjects()).isEqualTo(1);
        assertThat(setAside("imported").resolve("tasks.csv")).exists();
    }
}
