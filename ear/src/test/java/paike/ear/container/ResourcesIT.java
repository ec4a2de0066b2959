package paike.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import paike.ear.harness.NeedsPostgres;

/** What the launcher provides, as the application sees it. */
@NeedsPostgres
public class ResourcesIT extends InContainer {

    @Test
    void databaseIsDurable() throws Exception {
        assertThat(query("jdbc/paike", "SHOW fsync")).isEqualTo("on");
        assertThat(query("jdbc/paike", "SHOW synchronous_commit")).isEqualTo("on");
    }

    @Test
    void applicationIsNoSuperuser() throws Exception {
        assertThat(query("jdbc/paike", "SHOW is_superuser")).isEqualTo("off");
    }

    @Test
    void batchHasItsOwnConnectionsToTheSameDatabase() throws Exception {
        assertThat(query("jdbc/paike-batch", "SELECT current_database()"))
                .isEqualTo(query("jdbc/paike", "SELECT current_database()"));
        assertThat(query("jdbc/paike-batch", "SELECT pg_backend_pid()"))
                .isNotEqualTo(query("jdbc/paike", "SELECT pg_backend_pid()"));
    }

    private static String query(String pool, String sql) throws NamingException, SQLException {
        try (Connection connection = InitialContext.<DataSource>doLookup(pool).getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
