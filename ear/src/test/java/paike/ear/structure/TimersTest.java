package paike.ear.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimersTest {
    /** Payara would ignore the attribute, and run the method in a transaction. */
    @Test
    void beanWithAScheduleHasNoTransactionAttribute() throws IOException {
        Map<Path, String> scheduled = new HashMap<>();
        for (Path source : Sources.files("src/main/java", ".java")) {
            scheduled.put(source, Files.readString(source));
        }
        scheduled.values().removeIf(code -> !code.contains("@Schedule("));

        assertThat(scheduled)
                .isNotEmpty()
                .allSatisfy((source, code) -> assertThat(code).doesNotContain("@TransactionAttribute"));
    }
}
