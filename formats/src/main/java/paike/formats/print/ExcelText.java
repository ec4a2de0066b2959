package paike.formats.print;

import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;

/** Puts users' text into a cell as text, never as a formula. */
public final class ExcelText {
    private static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    /** In a workbook's XML, {@code _x0041_} stands for A unless its underscore is escaped, which POI leaves undone. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private ExcelText() {}

    public static void set(Cell cell, String text) {
        if (!text.isEmpty()) {
            String kept = cell instanceof HSSFCell ? text : ESCAPE.matcher(text).replaceAll("_x005F_");
            cell.setCellValue(kept.length() > LONGEST ? kept.substring(0, LONGEST - 1) + "…" : kept);
        }
    }
}
