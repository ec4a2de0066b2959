package paike.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import paike.core.report.Unplaced;

/** Writes {@code unplaced.csv}: one row for each meeting that a timetable lacks. Its periods are length × weeks. */
public final class UnplacedCsv {
    public static final String NAME = "unplaced.csv";

    private UnplacedCsv() {}

    public static void write(List<Unplaced> unplaced, Locale locale, OutputStream out) throws IOException {
        List<List<String>> rows = unplaced.stream()
                .map(meeting -> List.of(
                        meeting.subject(),
                        meeting.weeks().toString(),
                        Integer.toString(meeting.periods()),
                        meeting.reason().in(locale)))
                .toList();
        CsvWriter.write(List.of("subject", "weeks", "periods", "reason"), rows, out);
    }
}
