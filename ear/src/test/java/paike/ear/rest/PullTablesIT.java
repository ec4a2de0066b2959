package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.ear.rest.Office.list;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paike.cli.server.Login;
import paike.ear.harness.Configured;
import paike.ear.harness.NeedsPostgres;
import paike.ear.harness.TestServer;

/** The pull from an ERP's own tables, which are made up and lie in a schema of their own. */
@NeedsPostgres
class PullTablesIT {

    private static final int ROOMS = 1200;
    private static final String TASKS = "select jxbh as 教学班编号, kcmc as 课程名称, xf as 学分, js as 任课教师, bj as 上课班级, \\\n"
            + "rs as 人数, zc as 周次, zxs as 周学时 from erp.jxrw where xq = :term order by jxbh";

    private Schedule schedule;
    private Office office;
    private Connection database;
    private Configured source;

    @BeforeEach
    void fillTheErp() throws Exception {
        schedule = Schedule.ofNewTerm();
        office = schedule.office();
        database = TestServer.get().database();
        sql("""
                create schema erp;
                create table erp.js as select lpad(n::text, 5, '0') as bh, 40 + n %% 100 as zws from generate_series(1, %2$d) n;
                create table erp.jxrw (xq text, jxbh text, kcmc text, xf numeric(4, 2), js text, bj text, rs numeric(6, 1),
                    zc text, zxs integer);
                insert into erp.jxrw values
                    ('%1$s', '001', '高等数学 "甲", 上', 4.5, '王颖', '会计1班', 50, '1-16', 4),
                    ('%1$s', '002', '=大学英语', 2, null, '会计1班', 50, '1-16', 2),
                    ('another term', '003', '会计学', 3, '李明', '会计2班', 50, '1-8', 2)
                """.formatted(office.code, ROOMS));
        Login login = TestServer.get().launcher().database();
        source = TestServer.get()
                .configure(Map.of(
                        "paike.pull.url", login.url(),
                        "paike.pull.user", login.user(),
                        "paike.pull.password", login.password(),
                        "paike.pull.query.tasks", TASKS,
                        "paike.pull.query.rooms", "select bh as 教室编号, zws as 座位数 from erp.js order by bh;"));
    }

    @AfterEach
    void dropTheErp() throws Exception {
        source.close();
        sql("drop schema erp cascade");
        database.close();
    }

    private void sql(String statements) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(statements);
        }
    }

    private int total(String table) throws IOException {
        return office.get(office.term + "/" + table).getInt("total");
    }

    @Test
    void tablesArriveInChunksAndAreImportedWholeOrNotAtAll() throws Exception {
        sql("update erp.js set zws = -1 where bh = '01100'");
        JsonObject rejected = schedule.run("pull_tables");
        assertThat(rejected.getJsonArray("details").toString())
                .as("%s", rejected)
                .contains("rooms.csv", "row 1101");
        assertThat(total("rooms") + total("subjects")).isZero();

        sql("update erp.js set zws = 50 where bh = '01100'");
        assertThat(schedule.run("pull_tables").getString("state")).isEqualTo("done");
        assertThat(total("rooms")).isEqualTo(ROOMS);
        assertThat(list(office.get(office.term + "/subjects?sort=code"), "items"))
                .extracting(subject -> subject.getString("code") + " " + subject.getString("course"))
                .containsExactly("001 高等数学 \"甲\", 上", "002 =大学英语");

        try (Configured pool = TestServer.get().configure(Map.of("paike.pull.datasource", "jdbc/paike-batch"))) {
            assertThat(schedule.run("pull_tables").getString("code")).isEqualTo("pull.unchanged");
        }

        sql("delete from erp.js where bh > '01190'");
        assertThat(schedule.run("pull_tables").getString("state")).isEqualTo("done");
        sql("delete from erp.js where bh > '00600'; delete from erp.jxrw");
        JsonObject held = schedule.run("pull_tables");
        assertThat(held.getString("state")).isEqualTo("held");
        assertThat(held.getJsonArray("details").toString()).contains("590 of 1190", "lists no rows");
        assertThat(List.of(total("rooms"), total("subjects"))).containsExactly(1190, 2);
    }

    @Test
    void queryThatFailsOrWritesFailsThePullAndSaysWhich() throws Exception {
        String writing = "with gone as (delete from erp.js returning *) select bh as 教室编号, zws as 座位数 from gone";
        try (Configured wrong = TestServer.get().configure(Map.of("paike.pull.query.rooms", writing))) {
            JsonObject failed = schedule.run("pull_tables");

            assertThat(failed.getString("state")).isEqualTo("failed");
            assertThat(failed.getString("summary")).contains("paike.pull.query.rooms", "read-only");
            assertThat(total("subjects")).isZero();
        }
        try (Configured wrong = TestServer.get().configure(Map.of("paike.pull.password", "not-the-password"))) {
            assertThat(schedule.run("pull_tables").getString("code")).isEqualTo("pull.unreachable");
        }
        assertThat(office.noticeCodes(office.scheduler)).containsExactly("job.notice.failed", "job.notice.failed");
    }
}
