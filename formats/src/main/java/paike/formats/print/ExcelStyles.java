package paike.formats.print;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** The few styles of a printed workbook, each made once. */
final class ExcelStyles {
    private static final String FONT = "宋体";

    private record Key(double size, Box.@Nullable Shade shade) {}

    private final XSSFWorkbook workbook;
    private final Map<Key, CellStyle> styles = new HashMap<>();

    ExcelStyles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        // Column widths are in digits of the default font. Arial, or a twin of the same widths, is on every system.
        workbook.getFontAt(0).setFontName("Arial");
        workbook.getFontAt(0).setFontHeight(10.0);
        workbook.getFontAt(0).setScheme(FontScheme.NONE);
    }

    CellStyle box(double size, Box.Shade shade) {
        return styles.computeIfAbsent(new Key(size, shade), key -> {
            XSSFCellStyle style = centred(size, shade == Box.Shade.LABEL);
            style.setWrapText(true);
            style.setBorderTop(BorderStyle.THIN);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBorderLeft(BorderStyle.THIN);
            style.setBorderRight(BorderStyle.THIN);
            short grey = IndexedColors.GREY_50_PERCENT.getIndex();
            style.setTopBorderColor(grey);
            style.setBottomBorderColor(grey);
            style.setLeftBorderColor(grey);
            style.setRightBorderColor(grey);
            if (shade != Box.Shade.NONE) {
                int rgb = shade.rgb();
                style.setFillForegroundColor(
                        new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
            return style;
        });
    }

    CellStyle heading(double size) {
        return styles.computeIfAbsent(new Key(size, null), key -> {
            XSSFCellStyle style = centred(size, size >= PrintedTable.TITLE_SIZE);
            style.setShrinkToFit(true);
            return style;
        });
    }

    private XSSFCellStyle centred(double size, boolean bold) {
        XSSFFont font = workbook.createFont();
        font.setFontName(FONT);
        font.setFontHeight(size);
        font.setBold(bold);
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setAlignment(HorizontalAlignment.CENTER);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        // Keeps =1+1 and 1-16 text even after someone edits the cell.
        style.setQuotePrefixed(true);
        return style;
    }
}
