package paike.cli.server;

import paike.cli.CommandException;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;

/** How to reach a database. User and password are empty where the URL holds them or none is needed. */
public record Login(String url, String user, String password) {

    private static final int LOGIN_SECONDS = 20;

    public Connection connect() throws SQLException {
        var properties = new Properties();
        properties.setProperty("loginTimeout", String.valueOf(LOGIN_SECONDS));
        if (!user.isEmpty()) {
            properties.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
        return DriverManager.getConnection(url, properties);
    }

    /** For what only PostgreSQL can do. */
    public DataSource postgres() {
        var source = new PGSimpleDataSource();
        source.setUrl(url);
        source.setLoginTimeout(LOGIN_SECONDS);
        if (!user.isEmpty()) {
            source.setUser(user);
        }
        if (!password.isEmpty()) {
            source.setPassword(password);
        }
        return source;
    }

    void requireReachable() {
        try {
            connect().close();
        } catch (SQLException e) {
            throw CommandException.failure("server.databaseUnreachable", this, String.valueOf(e.getMessage()));
        }
    }

    boolean isPostgres() {
        return url.startsWith("jdbc:postgresql:");
    }

    /** The URL without its parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
