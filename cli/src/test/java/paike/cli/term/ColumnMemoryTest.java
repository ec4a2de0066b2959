package paike.cli.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paike.cli.Paike;

class ColumnMemoryTest {
    @TempDir
    Path folder;

    private Path home;
    private Path tasks;

    @BeforeEach
    void writeTasks() throws IOException {
        home = folder.resolve("home");
        tasks = Files.writeString(folder.resolve("tasks.csv"), "课程名称,谁来上,班级,周学时\n数学,王颖,甲班,2\n");
    }

    @Test
    void aChoiceHoldsForLaterCommandsUntilItIsTakenBack() throws IOException {
        assertThat(check()).contains("NO TEACHERS");
        assertThat(home).doesNotExist();

        assertThat(check("--column", "谁来上=任课教师")).doesNotContain("NO TEACHERS", "earlier");
        assertThat(Files.readString(home.resolve("columns.json")).strip())
                .isEqualTo("{\"version\":1,\"columns\":{\"谁来上\":\"tasks.teachers\"}}");
        assertThat(check())
                .contains("\"谁来上\" as tasks.teachers, as you chose earlier")
                .doesNotContain("NO TEACHERS");

        assertThat(check("--column", "谁来上=auto")).contains("NO TEACHERS");
        assertThat(check()).contains("NO TEACHERS").doesNotContain("earlier");
    }

    @Test
    void aChoiceIsNotMentionedForFilesWithoutItsHeader() throws IOException {
        check("--column", "谁来上=teachers");
        Files.writeString(tasks, "课程名称,教师,班级,周学时\n数学,王颖,甲班,2\n");

        assertThat(check()).doesNotContain("谁来上");
    }

    @Test
    void aChoiceThatMakesFaultsIsNotRemembered() {
        assertThat(check("--column", "谁来上=credit")).contains("Write a number");
        assertThat(home).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{\"version\":2,\"columns\":{}}", "{\"version\":1,\"columns\":{\"a\":5}}"})
    void aFileThatCannotBeReadStopsNothingAndStays(String content) throws IOException {
        Path file = Files.writeString(Files.createDirectory(home).resolve("columns.json"), content);

        assertThat(check("--column", "谁来上=teachers")).contains("cannot be read").doesNotContain("NO TEACHERS");
        assertThat(file).hasContent(content);
    }

    @Test
    void aHomeThatCannotBeWrittenStopsNothing() throws IOException {
        Files.writeString(home, "a file in the home's place");

        assertThat(check("--column", "谁来上=teachers"))
                .contains("this command only")
                .doesNotContain("NO TEACHERS");
    }

    /** What the command says on standard error. */
    private String check(String... options) {
        StringWriter err = new StringWriter();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.ENGLISH);
        try {
            Paike.runIn(
                    home,
                    new PrintWriter(new StringWriter()),
                    new PrintWriter(err),
                    Stream.concat(Stream.of("check", tasks.toString()), Stream.of(options))
                            .toArray(String[]::new));
        } finally {
            Locale.setDefault(before);
        }
        return err.toString();
    }
}
