package paike.ear.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import paike.cli.server.Login;
import paike.cli.server.Settings;

/** Counts the statements that reach the test server's own database, by having PostgreSQL log them all until it is closed. */
public final class StatementLog implements AutoCloseable {

    private static final Pattern STATEMENT =
            Pattern.compile("LOG: +(?:execute [^:]*|statement): +(?i:select|insert|update|delete|with)\\b");
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Connection connection;
    private final Path folder;

    public StatementLog(TestServer server) throws IOException, SQLException {
        Settings settings = server.settings();
        folder = settings.home().resolve("database");
        connection = new Login(
                        "jdbc:postgresql://127.0.0.1:" + settings.databasePort() + "/postgres",
                        "postgres",
                        Files.readString(settings.home().resolve("secrets/database-postgres"))
                                .strip())
                .connect();
        run("alter system set log_statement = 'all'");
        run("select pg_reload_conf()");
    }

    /** The statements of an action, and of any timer that fires meanwhile. */
    public long count(Callable<?> action) throws Exception {
        Path log = currentLog();
        long offset = Files.size(log);
        String start = TestServer.unique("start");
        String end = TestServer.unique("end");
        mark(start, log, offset);
        action.call();
        String lines = mark(end, log, offset);
        return STATEMENT
                .matcher(lines.substring(lines.indexOf(start), lines.indexOf(end)))
                .results()
                .count();
    }

    /** Writes a mark until the log has it, and returns the log from an offset on. */
    private String mark(String name, Path log, long offset) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            run("set application_name = '" + name + "'");
            Thread.sleep(5);
            try (InputStream in = Files.newInputStream(log)) {
                in.skipNBytes(offset);
                String lines = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                if (lines.contains(name)) {
                    return lines;
                }
            }
        }
        throw new IllegalStateException("The database does not log its statements");
    }

    private Path currentLog() throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet file = sql.executeQuery("values (pg_current_logfile())")) {
            file.next();
            return folder.resolve("data").resolve(file.getString(1));
        }
    }

    private void run(String command) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.execute(command);
        }
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            run("alter system reset log_statement");
            run("select pg_reload_conf()");
        }
    }
}
