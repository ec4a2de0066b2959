package paike.ear.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Oracle's migrations run, and hold nothing of what H2 takes and Oracle refuses. */
class OracleSchemaTest {

    private static final Path MIGRATIONS = Path.of("../db/src/main/resources/paike/db/oracle");

    /** Oracle's reserved words, but for those that H2 refuses too. */
    private static final List<String> RESERVED = List.of("""
            ACCESS ADD ALTER ASC AUDIT BY CHAR CLUSTER COLUMN COMMENT COMPRESS CONNECT CREATE CURRENT DATE DECIMAL DELETE
            DESC DROP EXCLUSIVE FILE FLOAT GRANT IDENTIFIED IMMEDIATE INCREMENT INDEX INITIAL INSERT INTEGER INTO LEVEL
            LOCK LONG MAXEXTENTS MLSLABEL MODE MODIFY NOAUDIT NOCOMPRESS NOWAIT NUMBER OF OFFLINE ONLINE OPTION PCTFREE
            PRIOR PUBLIC RAW RENAME RESOURCE REVOKE ROWID ROWS SESSION SHARE SIZE SMALLINT START SUCCESSFUL SYNONYM
            SYSDATE THEN TRIGGER UID UPDATE VALIDATE VARCHAR VARCHAR2 VIEW WHENEVER""".split("\\s+"));

    private static final String COLUMNS =
            " from information_schema.columns where table_schema = 'PUBLIC' and table_name not like 'flyway%'";

    private static StandIn database;

    @BeforeAll
    static void migrate() throws SQLException {
        database = new StandIn();
    }

    @AfterAll
    static void close() throws SQLException {
        database.close();
    }

    @Test
    void noNameIsReserved() throws SQLException {
        assertThat(database.rows("select table_name" + COLUMNS + " union select column_name" + COLUMNS))
                .contains("CONFIG", "SEATS")
                .doesNotContainAnyElementsOf(RESERVED);
    }

    @Test
    void typesAndSyntaxAreOraclesOwn() throws IOException {
        try (Stream<Path> files = Files.list(MIGRATIONS)) {
            for (Path file : files.toList()) {
                assertThat(Files.readString(file).replaceAll("--.*", ""))
                        .doesNotContainPattern("\\b(bigint|boolean|bytea|text|timestamptz|varchar|true|false|limit)\\b")
                        .doesNotContainPattern("if not exists|not null default|::|&|\\) = \\(")
                        // Lengths count characters, and a thousand of four bytes are all that a column holds.
                        .doesNotContainPattern("varchar2\\((?!(\\d{1,3}|1000) char\\))");
            }
        }
    }

    /** Oracle takes two rows for the same if they are equal but for nulls. */
    @Test
    void noKeyOfSeveralColumnsHasOneThatMayBeNull() throws SQLException {
        assertThat(database.rows("""
                        select k.table_name, k.column_name
                        from information_schema.key_column_usage k
                        join information_schema.columns c on c.table_name = k.table_name and c.column_name = k.column_name
                        where c.is_nullable = 'YES' and k.constraint_name in
                            (select constraint_name from information_schema.key_column_usage where ordinal_position = 2)""")).isEmpty();
    }

    @Test
    void theTwinOfAPartialIndexBindsOnlyItsOwnRows() throws SQLException {
        database.execute("set referential_integrity false");
        String run = "insert into job_execution (id, job_id, state, started_by, started_at, report, ended_at)"
                + " values (%d, 1, 'RUNNING', 'li', current_timestamp, '[]', %s)";
        database.execute(run.formatted(1, "current_timestamp"));
        database.execute(run.formatted(2, "current_timestamp"));
        database.execute(run.formatted(3, "null"));

        assertThatThrownBy(() -> database.execute(run.formatted(4, "null")))
                .hasMessageContaining("JOB_EXECUTION_ONE_OPEN");
    }

    /** H2 takes powers in floating point, so unlike Oracle it is not exact for the highest weeks. */
    @Test
    void theViewOfLessonsReadsTheBitsOfTheWeeks() throws SQLException {
        database.execute("set referential_integrity false");
        database.execute("""
                insert into published_meeting (id, config_id, from_revision, meeting_id, block_no, subject_code, weeks,
                    weeks_text, weekday, first_period, last_period)
                values (1, 1, 1, 1, 1, 'S', %d, '1,3,40', 1, 1, 2)""".formatted((1L << 39) | 0b101));
        database.execute("""
                insert into published_period (id, config_id, term_code, held_on, period_no, week_no, follows_week, follows_weekday,
                    turn, starts_at, ends_at)
                select x, 1, 'T', dateadd(day, x, date '2026-09-07'), 1, x, x, 1, 1, current_timestamp, current_timestamp
                from system_range(1, 64)""");

        assertThat(database.rows("select lesson_id from held_lesson order by held_on"))
                .containsExactly("S:1:1", "S:3:1", "S:40:1");
    }
}
