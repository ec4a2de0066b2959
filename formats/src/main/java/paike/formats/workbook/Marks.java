package paike.formats.workbook;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;
import paike.formats.input.Fault;
import paike.formats.print.ExcelText;
import paike.formats.print.Workbooks;

/** Marks one file's faults in a workbook, and lists them on a last sheet with a link to each. */
final class Marks {
    private static final String AUTHOR = "Paike";

    private record Restyled(int style, boolean red) {}

    private final Workbook workbook;
    private final Locale locale;
    private final Map<String, Map<Integer, List<Fault>>> bySheetAndRow;
    private final Map<Restyled, CellStyle> styles = new HashMap<>();
    private final Map<Fault, CellReference> marked = new LinkedHashMap<>();

    Marks(Workbook workbook, List<Fault> faults, Locale locale) {
        this.workbook = workbook;
        this.locale = locale;
        bySheetAndRow = faults.stream()
                .collect(Collectors.groupingBy(
                        Fault::sheet, Collectors.groupingBy(Fault::row, TreeMap::new, Collectors.toList())));
    }

    Set<Integer> rowsOf(String sheet) {
        return bySheetAndRow.getOrDefault(sheet.strip(), Map.of()).keySet();
    }

    /** Takes away the marks of an earlier round. */
    void clear(Sheet sheet) {
        for (Comment comment : List.copyOf(sheet.getCellComments().values())) {
            Row row = sheet.getRow(comment.getRow());
            Cell cell = row == null ? null : row.getCell(comment.getColumn());
            if (cell != null && AUTHOR.equals(comment.getAuthor())) {
                cell.removeCellComment();
                restyle(cell, false);
            }
        }
    }

    /** A fault of the whole row is marked in its first cell. */
    void mark(@Nullable Row row, String sheet) {
        if (row == null) {
            return;
        }
        for (Fault fault :
                bySheetAndRow.getOrDefault(sheet.strip(), Map.of()).getOrDefault(row.getRowNum() + 1, List.of())) {
            Cell cell = row.getCell(Math.max(0, fault.columnNumber() - 1), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
            restyle(cell, true);
            note(cell, fault.message().in(locale));
            marked.put(
                    fault,
                    new CellReference(
                            row.getSheet().getSheetName(), row.getRowNum(), cell.getColumnIndex(), false, false));
        }
    }

    private void restyle(Cell cell, boolean red) {
        CellStyle before = cell.getCellStyle();
        cell.setCellStyle(styles.computeIfAbsent(new Restyled(before.getIndex(), red), key -> {
            CellStyle style = workbook.createCellStyle();
            style.cloneStyleFrom(before);
            style.setFillForegroundColor(IndexedColors.CORAL.getIndex());
            style.setFillPattern(red ? FillPatternType.SOLID_FOREGROUND : FillPatternType.NO_FILL);
            return style;
        }));
    }

    private void note(Cell cell, String message) {
        Comment comment = cell.getCellComment();
        String earlier = comment == null || comment.getString() == null
                ? ""
                : comment.getString().getString() + "\n";
        if (comment == null) {
            ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
            anchor.setCol1(cell.getColumnIndex());
            anchor.setCol2(cell.getColumnIndex() + 4);
            anchor.setRow1(cell.getRowIndex());
            anchor.setRow2(cell.getRowIndex() + 6);
            comment = cell.getSheet().createDrawingPatriarch().createCellComment(anchor);
            comment.setAuthor(AUTHOR);
            cell.setCellComment(comment);
        }
        comment.setString(workbook.getCreationHelper().createRichTextString(earlier + message));
    }

    void addList() {
        String name = Message.of("workbook.faultsTab").in(locale);
        if (workbook.getSheetIndex(name) >= 0) {
            workbook.removeSheetAt(workbook.getSheetIndex(name));
        }
        Sheet list = workbook.createSheet(name);
        list.setColumnWidth(0, 24 * 256);
        list.setColumnWidth(1, 160 * 256);
        CellStyle heading = Workbooks.boldStyle(workbook);
        Row top = list.createRow(0);
        top.createCell(0).setCellValue(Message.of("workbook.faults.cell").in(locale));
        top.createCell(1)
                .setCellValue(Message.of("workbook.faults.what", marked.size()).in(locale));
        top.forEach(cell -> cell.setCellStyle(heading));
        list.createFreezePane(0, 1);
        marked.forEach((fault, place) -> {
            Row row = list.createRow(list.getPhysicalNumberOfRows());
            Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            link.setAddress(place.formatAsString());
            row.createCell(0).setCellValue(place.formatAsString());
            row.getCell(0).setHyperlink(link);
            ExcelText.set(row.createCell(1), fault.describe().in(locale));
        });
    }
}
