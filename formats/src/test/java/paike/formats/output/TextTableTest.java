package paike.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class TextTableTest {

    @Test
    void everyCellOfAWorkbookStaysText() throws IOException {
        List<String> texts = List.of("=1+1", "007", "1-8", "_x0041_");
        ByteArrayOutputStream file = new ByteArrayOutputStream();

        new TextTable("a/b", List.of("甲", "乙", "丙", "丁"), List.of(texts)).writeWorkbook(file);

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file.toByteArray()))) {
            Iterable<Cell> cells = workbook.getSheetAt(0).getRow(1);
            assertThat(cells).extracting(Cell::getCellType).containsOnly(CellType.STRING);
            assertThat(cells).extracting(Cell::getStringCellValue).isEqualTo(texts);
        }
    }

    @Test
    void workbookDoesNotSayWhenItWasWritten() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();

        new TextTable("log", List.of("甲"), List.of()).writeWorkbook(file);

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file.toByteArray()))) {
            assertThat(workbook.getProperties().getCoreProperties().getCreated())
                    .isNull();
        }
    }
}
