package paike.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import paike.formats.print.ExcelText;
import paike.formats.print.Workbooks;

/** Rows of text under a header, as a file in which no cell is a number, a date or a formula. */
public record TextTable(String name, List<String> header, List<List<String>> rows) {

    private static final int ROWS_MEASURED = 200;

    public void writeCsv(OutputStream out) throws IOException {
        CsvWriter.write(header, rows, out);
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            Workbooks.setProperties(workbook.getXSSFWorkbook());
            CellStyle text = Workbooks.textStyle(workbook);
            CellStyle heading = Workbooks.boldStyle(workbook);

            Sheet sheet = workbook.createSheet(WorkbookUtil.createSafeSheetName(name));
            fill(sheet.createRow(0), header, heading);
            for (int i = 0; i < rows.size(); i++) {
                fill(sheet.createRow(i + 1), rows.get(i), text);
            }
            for (int column = 0; column < header.size(); column++) {
                sheet.setColumnWidth(column, width(column));
            }
            sheet.createFreezePane(0, 1);
            sheet.setAutoFilter(new CellRangeAddress(0, rows.size(), 0, header.size() - 1));
            workbook.write(out);
        }
    }

    private static void fill(Row row, List<String> texts, CellStyle style) {
        for (int column = 0; column < texts.size(); column++) {
            Cell cell = row.createCell(column);
            cell.setCellStyle(style);
            ExcelText.set(cell, texts.get(column));
        }
    }

    private int width(int column) {
        return Workbooks.columnWidth(
                Stream.concat(Stream.of(header), rows.stream().limit(ROWS_MEASURED))
                        .map(row -> row.get(column)));
    }
}
