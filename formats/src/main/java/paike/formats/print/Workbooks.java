package paike.formats.print;

import java.util.Date;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** What the workbooks that Paike writes have in common. */
public final class Workbooks {
    /** The most characters that Excel allows in a sheet's name. */
    public static final int TAB_LENGTH = 31;

    private static final int NARROWEST = 10;
    private static final int WIDEST = 50;

    /** Room for a filter's button. */
    private static final int MARGIN = 4;

    private static final int UNITS_A_CHARACTER = 256;

    private Workbooks() {}

    /** Names Paike as its maker, and no time, so that the same content always gives the same bytes. */
    public static void setProperties(XSSFWorkbook workbook) {
        workbook.getProperties().getCoreProperties().setCreator("Paike");
        workbook.getProperties().getCoreProperties().setCreated(Optional.<Date>empty());
    }

    /** A new style in which Excel keeps 0012 and makes no date of 1-16. */
    public static CellStyle textStyle(Workbook workbook) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat("@"));
        return style;
    }

    public static CellStyle boldStyle(Workbook workbook) {
        Font bold = workbook.createFont();
        bold.setBold(true);
        CellStyle style = workbook.createCellStyle();
        style.setFont(bold);
        return style;
    }

    /** Wide enough to read these texts, and to type others. A Chinese character takes the room of two letters. */
    public static int columnWidth(Stream<String> texts) {
        int widest = texts.mapToInt(
                        text -> text.chars().map(c -> c > 0x7F ? 2 : 1).sum())
                .reduce(NARROWEST, Math::max);
        return (Math.min(widest, WIDEST) + MARGIN) * UNITS_A_CHARACTER;
    }
}
