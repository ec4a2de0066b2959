package paike.ear.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import paike.cli.server.Settings;

/** A real Oracle for the tests. Its variables are not the server's own, so that no test meets a database in use. */
public final class Oracle {

    static final String URL = "PAIKE_TEST_ORACLE_URL";

    private Oracle() {}

    public static boolean isGiven() {
        return !System.getenv().getOrDefault(URL, "").isEmpty();
    }

    /** Sets a new home up as an administrator would. */
    static void useIn(Path home) throws IOException {
        Files.writeString(
                Files.createFile(
                        home.resolve(Settings.FILE),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))),
                "paike.db.url = %s%npaike.db.user = %s%npaike.db.password = %s%n"
                        .formatted(System.getenv(URL), required("USER"), required("PASSWORD")));
        Files.copy(
                Path.of(required("DRIVER")),
                Files.createDirectory(home.resolve("drivers")).resolve("oracle.jar"));
    }

    private static String required(String word) {
        String name = "PAIKE_TEST_ORACLE_" + word;
        return Objects.requireNonNull(System.getenv(name), "Set " + name + " too");
    }
}
