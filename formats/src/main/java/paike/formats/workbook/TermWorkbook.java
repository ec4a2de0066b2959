package paike.formats.workbook;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import paike.core.model.Term;
import paike.core.text.Message;
import paike.formats.column.SheetKind;
import paike.formats.column.SheetRows;
import paike.formats.export.ExportFile;
import paike.formats.export.ExportFormat;
import paike.formats.export.FileNames;

/** A term as one workbook, which imports again as the same term. */
public final class TermWorkbook {
    private TermWorkbook() {}

    public static ExportFile of(Term term, String termName, Locale locale) {
        List<SheetKind> kinds = Stream.of(SheetKind.values())
                .filter(kind -> kind != SheetKind.TIMETABLE)
                .toList();
        SheetRows rows = new SheetRows(locale);
        return new ExportFile(
                new FileNames().take(Message.of("workbook.term", termName).in(locale), "xlsx"),
                ExportFormat.XLSX.mediaType(),
                out -> InputSheets.write(kinds, kind -> rows.of(kind, term).toList(), term.rooms(), locale, out));
    }
}
