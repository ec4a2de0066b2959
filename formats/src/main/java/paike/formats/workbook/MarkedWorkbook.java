package paike.formats.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import paike.core.text.Message;
import paike.formats.export.ExportFile;
import paike.formats.export.ExportFormat;
import paike.formats.export.FileNames;
import paike.formats.input.Fault;
import paike.formats.print.ExcelText;
import paike.formats.print.UniqueNames;
import paike.formats.print.Workbooks;
import paike.formats.sheet.InputFile;
import paike.formats.sheet.Row;
import paike.formats.sheet.Sheet;
import paike.formats.sheet.SheetReader;

/**
 * A copy of a user's file in which each faulty cell is red and carries its message, to be corrected and imported
 * again. A workbook keeps its looks and formulas; any other file, or a very large workbook, becomes one of its values.
 */
public final class MarkedWorkbook {
    private static final int ROWS_MEASURED = 1_000;

    private MarkedWorkbook() {}

    /** A copy of each file that has faults in its rows. */
    public static List<ExportFile> of(List<InputFile> files, List<Fault> faults, Locale locale) {
        FileNames names = new FileNames();
        List<ExportFile> copies = new ArrayList<>();
        for (InputFile file : files) {
            List<Fault> own = faults.stream()
                    .filter(fault -> fault.file().equals(file.name()) && fault.row() > 0)
                    .toList();
            if (own.isEmpty()) {
                continue;
            }
            String stem = FilenameUtils.getBaseName(file.name().replace('\0', '_'));
            String name = Message.of("workbook.marked", stem).in(locale);
            boolean kept = SheetReader.isSmallWorkbook(file);
            boolean old = kept && FileMagic.valueOf(file.bytes()) == FileMagic.OLE2;
            copies.add(new ExportFile(
                    names.take(name, old ? "xls" : "xlsx"),
                    old ? "application/vnd.ms-excel" : ExportFormat.XLSX.mediaType(),
                    kept ? out -> markOriginal(file, own, locale, out) : out -> markValues(file, own, locale, out)));
        }
        return copies;
    }

    private static void markOriginal(InputFile file, List<Fault> faults, Locale locale, OutputStream out)
            throws IOException {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file.bytes()))) {
            Marks marks = new Marks(workbook, faults, locale);
            workbook.forEach(sheet -> {
                marks.clear(sheet);
                marks.rowsOf(sheet.getSheetName())
                        .forEach(number -> marks.mark(sheet.getRow(number - 1), sheet.getSheetName()));
            });
            marks.addList();
            workbook.write(CloseShieldOutputStream.wrap(out));
        }
    }

    private static void markValues(InputFile file, List<Fault> faults, Locale locale, OutputStream out)
            throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            Marks marks = new Marks(workbook, faults, locale);
            CellStyle text = Workbooks.textStyle(workbook);
            UniqueNames tabs = new UniqueNames(Workbooks.TAB_LENGTH);
            for (Sheet source : new SheetReader().read(file)) {
                SXSSFSheet sheet = workbook.createSheet(
                        tabs.take(WorkbookUtil.createSafeSheetName(source.name().isEmpty() ? "Sheet" : source.name())));
                fitColumns(sheet, source);
                for (Row values : source.rows()) {
                    SXSSFRow row = sheet.createRow(Math.min(
                            values.number() - 1,
                            sheet.getWorkbook().getSpreadsheetVersion().getLastRowIndex()));
                    for (int i = 0; i < values.cells().size(); i++) {
                        row.createCell(i).setCellStyle(text);
                        ExcelText.set(
                                row.getCell(i),
                                values.cell(i).carried() ? "" : values.cell(i).text());
                    }
                    marks.mark(row, source.name());
                }
                merges(source).forEach(sheet::addMergedRegionUnsafe);
                workbook.setSheetHidden(workbook.getSheetIndex(sheet), source.hidden());
            }
            marks.addList();
            workbook.write(CloseShieldOutputStream.wrap(out));
        }
    }

    /** A row with a single text is a title or a note, which may run on over its neighbours. */
    private static void fitColumns(SXSSFSheet sheet, Sheet source) {
        List<Row> sample = source.rows().stream()
                .filter(row -> row.texts().size() > 1)
                .limit(ROWS_MEASURED)
                .toList();
        IntStream.range(
                        0,
                        sample.stream()
                                .mapToInt(row -> row.cells().size())
                                .max()
                                .orElse(0))
                .forEach(column -> sheet.setColumnWidth(
                        column,
                        Workbooks.columnWidth(
                                sample.stream().map(row -> row.cell(column).text()))));
    }

    /** Merged hours count once and repeated ones twice, so cells must be merged again as they were. */
    private static List<CellRangeAddress> merges(Sheet source) {
        List<CellRangeAddress> merges = new ArrayList<>();
        Map<Integer, CellRangeAddress> open = new HashMap<>();
        for (Row row : source.rows()) {
            int index = row.number() - 1;
            for (int column = 0; column < row.cells().size(); column++) {
                CellRangeAddress above = open.get(column);
                if (row.cell(column).carried() && above != null) {
                    if (above.getNumberOfCells() == 1) {
                        merges.add(above);
                    }
                    above.setLastRow(index);
                } else {
                    open.put(column, new CellRangeAddress(index, index, column, column));
                }
            }
        }
        return merges;
    }
}
