package paike.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private static String shown(boolean terminal, double... fractions) {
        StringWriter text = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(text), terminal)) {
            Arrays.stream(fractions).forEach(fraction -> bar.show(fraction, "working"));
        }
        return text.toString();
    }

    @Test
    void redrawsOneLineOnATerminal() {
        assertThat(shown(true, 0.5, 1.2))
                .contains("[##########..........]  50% working", "100%")
                .doesNotContain("\n");
    }

    @Test
    void printsOnePlainLineForEachTenthElsewhere() {
        assertThat(shown(false, 0.01, 0.11, 0.15, 0.5, 1, 1).lines())
                .containsExactly(" 11% working", " 50% working", "100% working");
    }
}
