package paike.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher does with the address of an Oracle database. None of it connects. */
class OracleTest {

    private static final String URL = "jdbc:oracle:thin:@//db.example:1521/campus";
    private static final String STOCK = """
            <domain><resources/><configs><config name="server-config">
              <hazelcast-config-specific-configuration/><java-config><jvm-options>-Xmx512m</jvm-options></java-config>
            </config></configs></domain>""";

    @TempDir
    Path folder;

    private Settings settings(String url) {
        return Settings.from(
                Map.of("PAIKE_HOME", folder.toString(), "PAIKE_DB_URL", url, "PAIKE_DB_USER", "timetables"));
    }

    @Test
    void aMissingDriverIsNamedWithItsPlace() {
        assertThatThrownBy(settings(URL).externalDatabase()::requireReachable)
                .hasMessageContainingAll(
                        "ojdbc17.jar", folder.resolve("drivers").toString());
    }

    @Test
    void anAddressWithAPasswordIsRefusedWithoutRepeatingIt() {
        assertThatThrownBy(() -> settings("jdbc:oracle:thin:scott/tiger@//db.example:1521/campus"))
                .hasMessageContaining("PAIKE_DB_PASSWORD")
                .hasMessageNotContaining("tiger");
    }

    @Test
    void poolsAndStoresFollowTheAddress() throws IOException {
        assertThat(domainFor(URL))
                .contains("oracle.jdbc.pool.OracleDataSource", "schema-name=\"timetables\"", "Oracle19Platform")
                .doesNotContainIgnoringCase("postgres");
        assertThat(domainFor("jdbc:postgresql://db.example/paike"))
                .contains("PGSimpleDataSource", "schema-name=\"jbatch\"")
                .doesNotContainIgnoringCase("oracle");
    }

    private String domainFor(String url) throws IOException {
        Path stock = Files.writeString(folder.resolve("domain.xml"), STOCK);
        Home home = new Home(folder);
        home.lock().close();
        Settings settings = settings(url);
        return DomainXml.configure(stock, stock, settings, settings.externalDatabase(), home);
    }
}
