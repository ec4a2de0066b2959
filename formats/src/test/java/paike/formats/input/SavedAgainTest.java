package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.model.Term;
import paike.formats.fixture.Inputs;
import paike.formats.fixture.RealTerms;
import paike.formats.fixture.Spreadsheets;
import paike.formats.sheet.InputFile;
import paike.formats.sheet.Row;
import paike.formats.sheet.SheetReader;

/** The real terms' sheets, saved again in other ways, give the same term. */
class SavedAgainTest {
    private static Map<Term, List<List<List<String>>>> originals;

    @BeforeAll
    static void readOriginals() {
        originals = Stream.of(RealTerms.college(), RealTerms.university().subList(0, 2))
                .collect(Collectors.toMap(
                        files -> Inputs.accepted(Inputs.read(files)),
                        files -> files.stream().map(SavedAgainTest::rows).toList()));
    }

    private static List<List<String>> rows(InputFile file) {
        List<Row> rows = new SheetReader().read(file).get(0).rows();
        int width = rows.get(0).cells().size();
        return rows.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(i -> row.cell(i).text())
                        .toList())
                .toList();
    }

    private static InputFile saved(String way, List<List<String>> rows) {
        return switch (way) {
            case "gbk" -> Spreadsheets.delimited(rows, ',', "\r\n", "GB18030");
            case "unicode text" -> Spreadsheets.delimited(rows, '\t', "\r\n", "x-UTF-16LE-BOM");
            case "semicolons" -> Spreadsheets.delimited(rows, ';', "\n", "UTF-8");
            case "web page" -> Spreadsheets.html(rows, "UTF-8");
            case "xls" -> Spreadsheets.workbook(true, book -> Spreadsheets.sheet(book, "Sheet1", rows));
            default -> Spreadsheets.streamed(rows);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"gbk", "unicode text", "semicolons", "web page", "xls", "xlsx"})
    void givesTheSameTerm(String way) {
        originals.forEach((term, sheets) -> {
            Reading again =
                    Inputs.read(sheets.stream().map(rows -> saved(way, rows)).toList());

            assertThat(Inputs.accepted(again)).isEqualTo(term);
        });
    }
}
