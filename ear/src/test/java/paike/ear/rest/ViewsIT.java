package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import paike.cli.server.Settings;
import paike.ear.harness.NeedsPostgres;
import paike.ear.harness.TestServer;

@NeedsPostgres
class ViewsIT {

    private static final String NO_PRIVILEGE = "42501";

    static List<String> column(Connection database, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    @Test
    void theReadOnlyRoleReadsTheViewsAndNothingElse() throws Exception {
        RunningTerm term = new RunningTerm();
        term.draft(RunningTerm.TIMETABLE.replace("S3,1-10,4", "S3,1-10,5"));
        Settings settings = TestServer.get().settings();
        String user = TestServer.unique("erp").replace('-', '_');
        String password = UUID.randomUUID().toString();
        String url;
        List<String> others;
        try (Connection own = TestServer.get().database()) {
            url = own.getMetaData().getURL();
            others = column(own, """
                    select format('%I.%I', table_schema, table_name) from information_schema.tables
                    where table_schema not in ('published_v1', 'pg_catalog', 'information_schema')""");
        }
        String secret = Files.readString(settings.home().resolve("secrets/database-postgres"))
                .strip();
        try (Connection admin = DriverManager.getConnection(url, "postgres", secret);
                Statement statement = admin.createStatement()) {
            String script = Files.readString(Path.of("../db/read-only-role.sql"));
            statement.execute(script);
            statement.execute(script);
            statement.execute("create user " + user + " password '" + password + "' in role paike_reader");
        }

        try (Connection erp = DriverManager.getConnection(url, user, password)) {
            String ofTerm = " where term = '" + term.code() + "'";
            List<String> views =
                    column(erp, "select table_name from information_schema.tables where table_schema = 'published_v1'");
            assertThat(views).hasSize(9);
            for (String view : views) {
                assertThat(column(erp, "select term from published_v1." + view + ofTerm)
                                .isEmpty())
                        .as(view)
                        .isEqualTo(Set.of("dated_change", "waiver").contains(view));
            }
            assertThat(column(erp, "select weekday from published_v1.meeting" + ofTerm + " and subject = 'S3'"))
                    .containsExactly("4");
            assertThat(column(
                            erp,
                            "select (starts_at at time zone 'Asia/Shanghai') || ' ' || (ends_at - starts_at)"
                                    + " from published_v1.lesson" + ofTerm + " and lesson_id = 'S1:9:2'"))
                    .containsExactly(term.date(9, 6) + " 08:00:00 01:35:00");

            assertThat(others).contains("public.timetable", "public.placement", "public.account", "public.api_token");
            for (String table : others) {
                assertRefused(erp, "select 1 from " + table);
            }
            assertRefused(erp, "delete from published_meeting returning id");
            assertRefused(erp, "create table published_v1.own (id integer)");
        }
    }

    private static void assertRefused(Connection database, String query) {
        assertThatThrownBy(() -> column(database, query))
                .as(query)
                .isInstanceOfSatisfying(
                        SQLException.class,
                        refusal -> assertThat(refusal.getSQLState()).isEqualTo(NO_PRIVILEGE));
    }
}
