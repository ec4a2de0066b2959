package paike.formats.print;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;

/** Puts users' text into a cell as text, never as a formula. */
public final class ExcelText {
    private static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    private ExcelText() {}

    public static void set(Cell cell, String text) {
        if (!text.isEmpty()) {
            cell.setCellValue(text.length() > LONGEST ? text.substring(0, LONGEST - 1) + "…" : text);
        }
    }
}
