package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.ear.rest.Office.expect;
import static paike.ear.rest.Office.list;
import static paike.ear.rest.Office.texts;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import paike.ear.harness.TestServer;

class CrashIT {

    @Test
    void killedServerResumesItsRunAndPublishesWhatFellDue() throws Exception {
        Office publishing = new Office();
        String inForce = publishing.published(4);
        String inForceCsv = publishing.scheduler.get(inForce + "/timetable.csv").body();
        String next = publishing.submitted(5);
        Office solving = new Office();
        RunIT.uploadTermThatNeverSettles(solving);
        String run = solving.start(Map.of("seconds", 8));
        solving.await(
                run, json -> !list(list(json, "partitions").get(0), "curve").isEmpty());
        String due = Instant.now().plusSeconds(4).toString();
        expect(200, publishing.registrar.post(next + "/approve", Map.of("publishAt", due)));

        ProcessHandle server = TestServer.get().launcher().serverProcess().orElseThrow();
        server.destroyForcibly();
        server.onExit().get();
        TestServer.get().launcher().start();

        assertThat(solving.await(run, "finished").isNull("timetable")).isFalse();
        assertThat(texts(solving.get(solving.term + "/audit"), "items", "action"))
                .containsOnlyOnce("run_resumed", "drafted");
        assertThat(texts(publishing.await(next, "published"), "history", "action"))
                .containsOnlyOnce("published");
        assertThat(publishing.scheduler.get(inForce + "/timetable.csv").body()).isEqualTo(inForceCsv);
    }
}
