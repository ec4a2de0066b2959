package paike.ejb.exports;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Locale;
import paike.core.report.Report;
import paike.ejb.timetables.TimetableContent;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableView;
import paike.formats.output.ReportJson;
import paike.formats.output.TimetableCsv;
import paike.formats.output.UnplacedCsv;

/** Writes timetables as files, for whoever may read them. No transaction is held open while a file is written. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ExportService {

    private static final String CSV = "text/csv;charset=UTF-8";

    @Inject
    private TimetableService timetables;

    public Download timetableCsv(long id) {
        TimetableContent content = timetables.content(id);
        return Download.of("timetable.csv", CSV, out -> TimetableCsv.write(content.term(), content.placements(), out));
    }

    public Download unplacedCsv(long id, Locale locale) {
        Report report = timetables.get(id).report();
        return Download.of("unplaced.csv", CSV, out -> UnplacedCsv.write(report.unplaced(), locale, out));
    }

    public Download reportJson(long id, Locale locale) {
        TimetableView view = timetables.get(id);
        return Download.of(
                "report.json", "application/json", out -> ReportJson.write(view.report(), view.search(), locale, out));
    }
}
