package paike.ear.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import paike.ear.harness.NeedsPostgres;
import paike.ear.harness.TestServer;

/** Oracle's schema, as H2 has made it, against that of the server's PostgreSQL. */
@NeedsPostgres
class SameSchemaIT {

    /** Without the tables of Flyway and of Payara's timers. */
    private static final String OURS = "lower(t.table_schema) in ('public', 'published_v1')"
            + " and lower(t.table_name) not in ('flyway_schema_history', 'ejb__timer__tbl')";

    /** Oracle's type for each of PostgreSQL's, in the standard's words. */
    private static final Map<String, String> TYPES = Map.of(
            "bigint 64",
            "numeric 19",
            "integer 32",
            "numeric 10",
            "boolean null",
            "numeric 1",
            "text null",
            "character large object",
            "bytea null",
            "binary large object",
            // An Oracle date has a time of day, and H2 says so.
            "date null",
            "timestamp null",
            "timestamp with time zone",
            "timestamp");

    private static final Pattern QUOTED = Pattern.compile("'[^']*'");

    private static StandIn oracle;
    private static Connection postgres;

    @BeforeAll
    static void connect() throws IOException, SQLException {
        postgres = TestServer.get().database();
        oracle = new StandIn();
    }

    @AfterAll
    static void close() throws SQLException {
        oracle.close();
        postgres.close();
    }

    private static List<String> rows(Connection database, String query) throws SQLException {
        return StandIn.rows(database, query.formatted(OURS)).stream()
                .map(row -> row.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static void assertSame(String query) throws SQLException {
        assertThat(rows(oracle.connection, query))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows(postgres, query));
    }

    @Test
    void tablesHaveTheSameColumns() throws SQLException {
        String query = """
                select t.table_name, c.column_name, c.is_nullable, c.data_type,
                    case when lower(c.data_type) = 'character varying' then c.character_maximum_length
                        else c.numeric_precision end
                from information_schema.tables t
                join information_schema.columns c on c.table_schema = t.table_schema and c.table_name = t.table_name
                where t.table_type = 'BASE TABLE' and c.is_generated = 'NEVER' and %s""";
        List<String> expected = new ArrayList<>(rows(postgres, query));
        TYPES.forEach((own, twin) -> expected.replaceAll(column -> column.replace(" " + own, " " + twin)));

        List<String> actual = rows(oracle.connection, query).stream()
                .map(column -> column.replace("object null", "object"))
                .toList();
        assertThat(actual)
                .isNotEmpty()
                .filteredOn(column -> !expected.contains(column))
                .isEmpty();
        assertThat(expected).filteredOn(column -> !actual.contains(column)).isEmpty();
    }

    @Test
    void viewsHaveTheSameColumns() throws SQLException {
        assertSame("""
                select case when t.table_schema = 'published_v1' then 'published_v1_' || t.table_name else t.table_name end,
                    c.column_name, c.ordinal_position
                from information_schema.tables t
                join information_schema.columns c on c.table_schema = t.table_schema and c.table_name = t.table_name
                where t.table_type = 'VIEW' and %s""");
    }

    @Test
    void keysAreTheSame() throws SQLException {
        assertSame("""
                select t.table_name, t.constraint_type, k.column_name, k.ordinal_position, target.table_name,
                    replace(r.delete_rule, 'RESTRICT', 'NO ACTION')
                from information_schema.table_constraints t
                join information_schema.key_column_usage k on k.constraint_name = t.constraint_name
                left join information_schema.referential_constraints r on r.constraint_name = t.constraint_name
                left join information_schema.table_constraints target on target.constraint_name = r.unique_constraint_name
                where %s""");
    }

    @Test
    void sequencesAreTheSame() throws SQLException {
        assertSame("select sequence_name, start_value, increment from information_schema.sequences"
                + " where lower(sequence_schema) = 'public'");
    }

    @Test
    void everyIndexHasItsTwin() throws SQLException {
        assertThat(indexes(oracle.connection)).isNotEmpty().isEqualTo(indexes(postgres));
    }

    /** The columns of those that a migration has named. The twin of a partial index begins with a column of its own. */
    private static Map<String, List<String>> indexes(Connection database) throws SQLException {
        Map<String, List<String>> indexes = new TreeMap<>();
        String tables =
                "select table_name from information_schema.tables t where table_type = 'BASE TABLE' and " + OURS;
        for (String table : StandIn.rows(database, tables)) {
            try (ResultSet column =
                    database.getMetaData().getIndexInfo(null, database.getSchema(), table, false, true)) {
                while (column.next()) {
                    String index = column.getString("INDEX_NAME").toLowerCase(Locale.ROOT);
                    String name = column.getString("COLUMN_NAME").toLowerCase(Locale.ROOT);
                    boolean partial = name.equals(index + "_key")
                            || (column.getString("FILTER_CONDITION") != null && column.getInt("ORDINAL_POSITION") == 1);
                    if (!index.matches(".*_p?key|primary_key_.*|constraint_.*")) {
                        indexes.computeIfAbsent(index, unused -> new ArrayList<>())
                                .add((column.getBoolean("NON_UNIQUE") ? "" : "unique ") + (partial ? "partial" : name));
                    }
                }
            }
        }
        return indexes;
    }

    @Test
    void checksAllowTheSameConstants() throws SQLException {
        assertThat(constants(oracle.connection)).isNotEmpty().isEqualTo(constants(postgres));
    }

    private static Set<String> constants(Connection database) throws SQLException {
        Set<String> constants = new TreeSet<>();
        for (String check : rows(database, """
                select t.table_name, c.check_clause
                from information_schema.table_constraints t
                join information_schema.check_constraints c on c.constraint_name = t.constraint_name
                where %s""")) {
            QUOTED.matcher(check)
                    .results()
                    .map(MatchResult::group)
                    .forEach(constant -> constants.add(check.substring(0, check.indexOf(' ') + 1) + constant));
        }
        return constants;
    }
}
