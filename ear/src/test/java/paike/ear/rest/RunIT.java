package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.ear.rest.Office.expect;
import static paike.ear.rest.Office.list;
import static paike.ear.rest.Office.problem;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import paike.formats.example.ExampleTerm;

class RunIT {

    private static final Map<String, Object> LONG = Map.of("seconds", 3600, "partitions", 1);

    private final Office office = new Office();

    RunIT() throws IOException {}

    @Test
    void partitionsSearchApartAndTheBestBecomesADraft() throws Exception {
        office.upload(Office.ROOMS, Office.TASKS + Office.OVERSIZED);

        JsonObject run = office.await(office.start(Map.of("seconds", 2, "partitions", 3, "seed", 40)), "finished");

        List<JsonObject> partitions = list(run, "partitions");
        assertThat(partitions).map(partition -> partition.getInt("seed")).containsExactly(40, 41, 42);
        assertThat(partitions)
                .allSatisfy(partition -> assertThat(list(partition, "curve")).isNotEmpty());
        JsonObject best =
                partitions.stream().filter(p -> p.getBoolean("best")).findAny().orElseThrow();
        String draft = "/timetables/" + run.getInt("timetable");
        JsonObject report = office.get(draft).getJsonObject("report");
        assertThat(report.getInt("periods_unplaced")).isEqualTo(16);
        assertThat(report.getJsonObject("search").getInt("seed")).isEqualTo(best.getInt("seed"));
        assertThat(office.get(draft + "/report.json")).isEqualTo(report);
        assertThat(office.scheduler.get(draft + "/unplaced.csv").body().lines()).hasSize(3);
    }

    @Test
    void stoppedRunKeepsItsBestAndFreesTheTerm() throws Exception {
        uploadTermThatNeverSettles(office);
        String run = office.start(LONG);
        problem(409, office.scheduler.post(office.term + "/runs"));
        office.await(
                run, json -> !list(list(json, "partitions").get(0), "curve").isEmpty());

        expect(202, office.scheduler.post(run + "/stop"));

        assertThat(office.stateOf("/timetables/" + office.await(run, "stopped").getInt("timetable")))
                .isEqualTo("draft");
        problem(409, office.scheduler.post(run + "/stop"));
        assertThat(office.stateOf(office.solve(1))).isEqualTo("draft");
    }

    @Test
    void thirdRunWaitsItsTurn() throws Exception {
        List<String> runs = new ArrayList<>();
        for (Office each : List.of(office, new Office(), new Office())) {
            uploadTermThatNeverSettles(each);
            runs.add(each.start(LONG));
        }
        try {
            office.await(
                    runs.get(1),
                    json -> list(list(json, "partitions").get(0), "curve").size() > 2);
            assertThat(office.stateOf(runs.get(2))).isEqualTo("queued");
            office.scheduler.post(runs.get(0) + "/stop");
            office.await(runs.get(2), "running");
        } finally {
            for (String run : runs) {
                office.scheduler.post(run + "/stop");
                office.await(run, "stopped");
            }
        }
    }

    @Test
    void requestsOutOfBoundsStartNothing() throws Exception {
        problem(409, office.scheduler.post(office.term + "/runs"));
        office.upload(Office.ROOMS, Office.TASKS);

        for (Map<String, ?> request : List.<Map<String, ?>>of(
                Map.of("seconds", 0),
                Map.of("seconds", 3601),
                Map.of("partitions", 0),
                Map.of("partitions", 9),
                Map.of("objective", "itc2007"),
                Map.of("algorithm", "guess"))) {
            problem(422, office.scheduler.post(office.term + "/runs", request));
        }
        assertThat(office.get(office.term + "/runs").getInt("total")).isZero();
    }

    /** No search can prove this term's score to be the best, so each runs until its time is up. */
    static void uploadTermThatNeverSettles(Office office) throws IOException {
        expect(200, office.scheduler.upload(office.term + "/imports", ExampleTerm.files()));
    }
}
