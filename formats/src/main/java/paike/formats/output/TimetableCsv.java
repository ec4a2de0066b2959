package paike.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.formats.column.Column;
import paike.formats.column.SheetKind;
import paike.formats.column.SheetRows;

/** Writes {@code timetable.csv}: one row for each placement, in the order given. */
public final class TimetableCsv {
    public static final String NAME = "timetable.csv";

    private static final List<Column> COLUMNS = SheetKind.TIMETABLE.columns().stream()
            .filter(column -> column != Column.PLACED_PERIODS)
            .toList();

    private TimetableCsv() {}

    public static void write(Term term, List<Placement> timetable, OutputStream out) throws IOException {
        SheetRows spelling = new SheetRows(Locale.ENGLISH);
        List<List<String>> rows = timetable.stream()
                .map(placement -> spelling.placement(term, placement))
                .map(row -> COLUMNS.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList())
                .toList();
        CsvWriter.write(
                COLUMNS.stream().map(column -> column.header(Locale.ENGLISH)).toList(), rows, out);
    }
}
