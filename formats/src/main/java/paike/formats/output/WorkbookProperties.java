package paike.formats.output;

import java.util.Date;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** What a workbook says of itself. */
public final class WorkbookProperties {

    private WorkbookProperties() {}

    /** Names Paike as its maker, and no time, so that the same content always gives the same bytes. */
    public static void setOn(XSSFWorkbook workbook) {
        workbook.getProperties().getCoreProperties().setCreator("Paike");
        workbook.getProperties().getCoreProperties().setCreated(Optional.<Date>empty());
    }
}
