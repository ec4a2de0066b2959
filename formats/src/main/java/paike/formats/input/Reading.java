package paike.formats.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.model.Term;
import paike.formats.column.SheetKind;

/**
 * What came of reading some files.
 *
 * @param term the stored term with the files' rows in it; if there are faults, the stored term unchanged
 * @param changes for each table that the files list or alter; empty if there are faults
 * @param timetable null if no sheet is one, or there are faults
 */
public record Reading(
        List<Fault> faults,
        List<Warning> warnings,
        List<SheetPreview> sheets,
        List<TableChanges> changes,
        Term term,
        @Nullable ImportedTimetable timetable) {
    public boolean accepted() {
        return faults.isEmpty();
    }

    public boolean has(SheetKind kind) {
        return sheets.stream().anyMatch(sheet -> sheet.kind() == kind);
    }
}
