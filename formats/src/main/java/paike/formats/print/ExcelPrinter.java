package paike.formats.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Prints tables as a workbook with a sheet for each. Cells are made while the file is written, and never all held. */
public final class ExcelPrinter {
    private static final int TITLE_ROWS = 2;
    private static final double TALLEST_ROW = 409;

    /** Excel measures a column in 256ths of a digit of its default font, which is 7 pixels wide. */
    private static final double UNITS_PER_POINT = 256 / 5.25;

    private final DeferredSXSSFWorkbook workbook;
    private final ExcelStyles styles;
    private final UniqueNames tabs = new UniqueNames(Workbooks.TAB_LENGTH);

    private ExcelPrinter(DeferredSXSSFWorkbook workbook) {
        this.workbook = workbook;
        styles = new ExcelStyles(workbook.getXSSFWorkbook());
    }

    public static void write(List<PrintedTable> tables, OutputStream out) throws IOException {
        // The deferred workbook holds nothing of its own, and closing it would flush each sheet to a closed stream.
        try (XSSFWorkbook frame = new XSSFWorkbook()) {
            DeferredSXSSFWorkbook workbook = new DeferredSXSSFWorkbook(frame);
            Workbooks.setProperties(frame);
            tables.forEach(new ExcelPrinter(workbook)::add);
            workbook.write(CloseShieldOutputStream.wrap(out));
        }
    }

    /** All but the cells is written first, so every style and merged region must exist now. */
    private void add(PrintedTable table) {
        String name = tabs.take(WorkbookUtil.createSafeSheetName(table.name().replace('\'', '’'), '_'));
        DeferredSXSSFSheet sheet = workbook.createSheet(name);
        for (int column = 0; column < table.widths().size(); column++) {
            sheet.setColumnWidth(column, (int) (table.widths().get(column) * UNITS_PER_POINT));
        }
        int titleColumns = columnsOnFirstPage(table);
        styles.heading(PrintedTable.TITLE_SIZE);
        styles.heading(PrintedTable.SUBTITLE_SIZE);
        for (int row = 0; row < TITLE_ROWS; row++) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, 0, titleColumns - 1));
        }
        for (int row = 0; row < table.rows().size(); row++) {
            for (Box box : table.rows().get(row)) {
                styles.box(table.fontSize(), box.shade());
                if (box.rows() * box.columns() > 1) {
                    int top = TITLE_ROWS + row;
                    sheet.addMergedRegionUnsafe(new CellRangeAddress(
                            top, top + box.rows() - 1, box.column(), box.column() + box.columns() - 1));
                }
            }
        }
        setUpPage(sheet, table);
        sheet.setRowGenerator(target -> fill(target, table));
    }

    private static int columnsOnFirstPage(PrintedTable table) {
        return (int) Math.max(
                2,
                IntStream.rangeClosed(1, table.widths().size())
                        .filter(end -> table.left(end) <= PrintedTable.WIDTH + 1)
                        .count());
    }

    private static void setUpPage(Sheet sheet, PrintedTable table) {
        boolean wide = columnsOnFirstPage(table) < table.widths().size();
        List<Box> groups = table.rows().get(0).subList(1, table.rows().get(0).size());
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(true);
        setup.setFitWidth((short) 1);
        setup.setFitHeight((short) (table.onePage() ? 1 : 0));
        sheet.setFitToPage(!wide);
        sheet.setHorizontallyCenter(true);
        sheet.setDisplayGridlines(false);
        Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP, PageMargin.BOTTOM)
                .forEach(side -> sheet.setMargin(side, 0.35));
        if (table.onePage()) {
            return;
        }
        int lastHeader = TITLE_ROWS + table.headerRows() - 1;
        sheet.createFreezePane(wide ? 1 : 0, lastHeader + 1);
        sheet.setRepeatingRows(new CellRangeAddress(TITLE_ROWS, lastHeader, -1, -1));
        if (wide) {
            // Each group of columns, such as a day, goes on pages of its own.
            setup.setScale((short) 85);
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
            groups.stream().skip(1).forEach(group -> sheet.setColumnBreak(group.column() - 1));
        } else if (table.headerRows() == 1) {
            sheet.setAutoFilter(new CellRangeAddress(
                    lastHeader,
                    TITLE_ROWS + table.rows().size() - 1,
                    0,
                    table.widths().size() - 1));
        }
    }

    private void fill(Sheet sheet, PrintedTable table) {
        heading(sheet.createRow(0), table.title(), PrintedTable.TITLE_SIZE);
        heading(sheet.createRow(1), table.subtitle(), PrintedTable.SUBTITLE_SIZE);
        double[] heights = Typesetter.ESTIMATE.heights(table);
        for (int index = 0; index < heights.length; index++) {
            Row row = sheet.createRow(TITLE_ROWS + index);
            row.setHeightInPoints((float) Math.min(TALLEST_ROW, Math.ceil(heights[index])));
            // The hidden parts of merged cells carry their borders.
            CellStyle plain = styles.box(table.fontSize(), Box.Shade.LABEL);
            IntStream.range(0, table.widths().size())
                    .forEach(column -> row.createCell(column).setCellStyle(plain));
            for (Box box : table.rows().get(index)) {
                Cell cell = row.getCell(box.column());
                cell.setCellStyle(styles.box(table.fontSize(), box.shade()));
                ExcelText.set(
                        cell,
                        box.items().stream()
                                .map(item -> String.join("\n", item.paragraphs()))
                                .collect(Collectors.joining("\n\n")));
            }
        }
    }

    private void heading(Row row, String text, double size) {
        row.setHeightInPoints((float) (size * 1.8));
        Cell cell = row.createCell(0);
        cell.setCellStyle(styles.heading(size));
        ExcelText.set(cell, text);
    }
}
