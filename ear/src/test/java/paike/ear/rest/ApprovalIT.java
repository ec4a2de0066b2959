package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.ear.rest.Office.expect;
import static paike.ear.rest.Office.problem;
import static paike.ear.rest.Office.texts;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import paike.ear.harness.TestServer;

class ApprovalIT {

    private final Office office = new Office();

    ApprovalIT() throws IOException {}

    @Test
    void incompleteTimetableIsSubmittedOnlyOnceEachSubjectIsWaived() throws Exception {
        office.upload(Office.ROOMS, Office.TASKS + Office.OVERSIZED);
        String draft = office.solve(1);

        assertThat(problem(409, office.scheduler.post(draft + "/submit")).getJsonArray("findings"))
                .hasSize(2);
        problem(422, office.registrar.post(draft + "/waivers"));
        problem(422, office.registrar.post(draft + "/waivers", Map.of("reason", "?", "subjects", List.of("S1"))));
        expect(200, office.registrar.post(draft + "/waivers", Map.of("reason", "线上", "subjects", List.of("S8"))));
        problem(409, office.scheduler.post(draft + "/submit"));
        expect(200, office.registrar.post(draft + "/waivers", Map.of("reason", "在操场上课")));
        expect(200, office.scheduler.post(draft + "/submit", Map.of("comment", "请审批")));
        expect(200, office.registrar.post(draft + "/approve"));

        JsonObject published = office.await(draft, "published");
        assertThat(texts(published, "history", "action"))
                .containsExactly("drafted", "waived", "waived", "submitted", "approved", "published");
        assertThat(texts(published, "history", "comment")).contains("请审批", "在操场上课");
        JsonObject forTheErp = expect(200, Office.as("integration").get(office.term + "/published"));
        assertThat(texts(forTheErp, "waivers", "reason")).containsExactly("线上", "在操场上课");
    }

    @Test
    void timetableWithAClashCanNeverBeSubmitted() throws Exception {
        String sideBySide = Office.TIMETABLE.replace("S3,1-8,4,1,2,R1", "S3,1-8,2,1,2,R2");
        String draft = Office.routeOfDraft(office.upload(Office.ROOMS, Office.TASKS, sideBySide));
        // No draft is stored with a clash, so the data changes under it: two subjects at one time get one teacher.
        office.upload(Office.TASKS.replace("李明", "王颖"));

        problem(409, office.registrar.post(draft + "/waivers", Map.of("reason", "All of it")));
        JsonObject problem = problem(409, office.scheduler.post(draft + "/submit"));

        assertThat(problem.getJsonArray("findings").getString(0)).contains("王颖");
        assertThat(office.stateOf(draft)).isEqualTo("draft");
    }

    @Test
    void nothingIsPublishedWithoutApproval() throws Exception {
        String timetable = office.draft(4);
        problem(409, office.registrar.post(timetable + "/approve"));
        expect(200, office.scheduler.post(timetable + "/submit"));
        expect(200, office.registrar.post(timetable + "/return", Map.of("comment", "周四下午开会")));
        problem(409, office.registrar.post(timetable + "/approve"));

        assertThat(office.stateOf(timetable)).isEqualTo("draft");
        problem(404, office.scheduler.get(office.term + "/published/timetable.csv"));
    }

    @Test
    void submitterCannotApproveEvenAsARegistrar() throws Exception {
        var clerk = TestServer.get().account("scheduler");
        String timetable = office.draft(4);
        expect(200, clerk.api().post(timetable + "/submit"));
        expect(200, TestServer.get().operator().put("/accounts/" + clerk.name(), Map.of("role", "registrar")));

        assertThat(problem(403, clerk.api().post(timetable + "/approve")).getString("code"))
                .isEqualTo("refusal.ownSubmission");
    }

    @Test
    void newRevisionSupersedesTheLast() throws Exception {
        String first = office.published(4);
        String second = office.published(5);

        assertThat(office.stateOf(first)).isEqualTo("superseded");
        assertThat(office.get(second).getInt("revision")).isEqualTo(2);
        assertThat(office.scheduler
                        .get(office.term + "/published/timetable.csv")
                        .body())
                .contains(",1-8,5,3,4,R1")
                .isEqualTo(office.scheduler.get(second + "/timetable.csv").body());
    }

    @Test
    void approvalsAtOncePublishOnce() throws Exception {
        String timetable = office.submitted(4);
        int callers = 6;
        CyclicBarrier together = new CyclicBarrier(callers);
        Callable<Integer> approve = () -> {
            together.await();
            return office.registrar.post(timetable + "/approve").status();
        };
        ExecutorService threads = Executors.newFixedThreadPool(callers);
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> answer : threads.invokeAll(Collections.nCopies(callers, approve))) {
            statuses.add(answer.get());
        }
        threads.shutdown();

        assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
        assertThat(texts(office.await(timetable, "published"), "history", "action"))
                .containsOnlyOnce("approved", "published");
        assertThat(office.get(office.term).getInt("revision")).isEqualTo(1);
    }

    @Test
    void publicationWaitsForItsTime() throws Exception {
        String timetable = office.submitted(4);
        Instant due = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.MILLIS);

        expect(200, office.registrar.post(timetable + "/approve", Map.of("publishAt", due.toString())));

        assertThat(Instant.parse(office.await(timetable, "published").getString("publishedAt")))
                .isAfterOrEqualTo(due);
    }

    @Test
    void roomClosedAfterApprovalStopsThePublication() throws Exception {
        String inForce = office.published(4);
        String next = office.submitted(5);
        expect(
                200,
                office.registrar.post(
                        next + "/approve",
                        Map.of("publishAt", Instant.now().plusSeconds(8).toString())));

        office.upload("教室编号,最大上课容纳人数,是否启用\nR2,120,否\n");

        JsonObject refused = office.await(next, "in_review");
        assertThat(refused.getJsonArray("publicationRefusal").getString(0)).contains("S1");
        assertThat(texts(refused, "history", "action")).endsWith("publication_refused");
        assertThat(office.stateOf(inForce)).isEqualTo("published");
        JsonObject told = office.notices(office.registrar).get(0);
        assertThat(told.getString("code")).isEqualTo("review.notice.refused");
        assertThat(told.getJsonArray("details").getString(0)).contains("S1", "一教102");
        problem(409, office.registrar.post(next + "/approve"));

        office.upload("教室编号,最大上课容纳人数,是否启用\nR2,120,是\n");
        expect(200, office.registrar.post(next + "/approve"));
        assertThat(office.await(next, "published").getJsonArray("publicationRefusal"))
                .isEmpty();
    }
}
