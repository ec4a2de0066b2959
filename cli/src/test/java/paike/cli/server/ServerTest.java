package paike.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher does before it starts anything. */
class ServerTest {
    @TempDir
    Path folder;

    @Test
    void portInUseIsNamedAndNothingIsInstalled() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Server server = server(folder, taken.getLocalPort());

            assertThatThrownBy(server::start).hasMessageStartingWith("Port " + taken.getLocalPort() + " is in use.");
            assertThat(folder.resolve("software")).isEmptyDirectory();
        }
    }

    @Test
    void homeThatIsAFileIsNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(server(file, 8080)::start).hasMessageContainingAll(file.toString(), "PAIKE_HOME");
    }

    @Test
    void lookingAtAHomeDoesNotCreateIt() throws IOException {
        Server server = server(folder.resolve("new"), 8080);

        assertThat(server.answers()).isFalse();
        assertThat(server.stop()).isFalse();
        assertThatThrownBy(server::operator).hasMessageContaining("paike start");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void processThatInheritedAStaleNumberIsLeftAlone() throws Exception {
        Process stranger = new ProcessBuilder("sleep", "60").start();
        try {
            for (String pidFile : new String[] {"server/paike/config/pid", "database/data/postmaster.pid"}) {
                Files.createDirectories(folder.resolve(pidFile).getParent());
                Files.writeString(folder.resolve(pidFile), stranger.pid() + "\n");
            }

            assertThat(server(folder, 8080).stop()).isFalse();
            assertThat(server(folder, 8080).troubles().ofSilence().get(0).key()).isEqualTo("status.serverCrashed");
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    private static Server server(Path home, int port) throws IOException {
        return new Server(Settings.from(Map.of("PAIKE_HOME", home.toString(), "PAIKE_PORT", "" + port)), step -> {});
    }
}
