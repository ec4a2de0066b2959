package paike.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsFileTest {
    private static final String BACKED_UP = """
            paike.db.url = jdbc:postgresql://old/paike
            paike.port = 80
            paike.mail.host = smtp.example.edu
            """;

    @TempDir
    Path home;

    @Test
    void fileSetsTheLauncherAndVariablesWin() throws IOException {
        write(
                "\uFEFFpaike.port = 9090\npaike.heap = 3g\npaike.home = /elsewhere\npaike.db.url = jdbc:postgresql://db/paike\npaike.db.password = a#b=c\n");

        Settings settings = Settings.read(Map.of("PAIKE_HOME", home.toString(), "PAIKE_HEAP", "4g", "PAIKE_PORT", ""));

        assertThat(settings.home()).isEqualTo(home);
        assertThat(settings.port()).isEqualTo(9090);
        assertThat(settings.heap()).isEqualTo("4g");
        assertThat(settings.externalDatabase()).isEqualTo(new Login("jdbc:postgresql://db/paike", "", "a#b=c"));
    }

    @Test
    void misspeltNameIsFound() throws IOException {
        assertThat(write("paike.prot = 1\npaike.port = 2\npaike.db.password = x\n")
                        .unknownNames())
                .containsExactly("paike.prot");
    }

    @Test
    void restoredHomeTakesTheApplicationsSettingsAndKeepsItsMachines() throws IOException {
        SettingsFile file = write("paike.port = 9090\n");

        assertThat(file.adopt(BACKED_UP)).isEmpty();

        assertThat(file.values()).isEqualTo(Map.of("paike.port", "9090", "paike.mail.host", "smtp.example.edu"));
        assertThat(file.isOpenToOthers()).isFalse();
    }

    @Test
    void homeWithSettingsOfItsOwnKeepsThem() throws IOException {
        SettingsFile file = write("paike.mail.host = other\n");

        assertThat(file.adopt(BACKED_UP).orElseThrow()).hasContent(BACKED_UP);

        assertThat(file.values()).isEqualTo(Map.of("paike.mail.host", "other"));
    }

    private SettingsFile write(String text) throws IOException {
        Files.writeString(home.resolve(Settings.FILE), text);
        return new SettingsFile(home);
    }
}
