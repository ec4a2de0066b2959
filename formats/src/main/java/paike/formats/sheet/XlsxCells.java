package paike.formats.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The cells of one worksheet. A formula gives the result that was saved with it. */
final class XlsxCells extends XmlHandler {
    private record NumberFormat(int index, @Nullable String pattern) {}

    private final SheetCollector collector;
    private final SharedStrings strings;
    private final @Nullable StylesTable styles;
    private final boolean from1904;
    private final Map<Integer, NumberFormat> formats = new HashMap<>();

    private int row = -1;
    private int column;
    private int style;
    private String type = "n";
    private boolean formula;
    private boolean phonetic;

    XlsxCells(SheetCollector collector, SharedStrings strings, @Nullable StylesTable styles, boolean from1904) {
        this.collector = collector;
        this.strings = strings;
        this.styles = styles;
        this.from1904 = from1904;
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        switch (element) {
            case "row" -> {
                String number = attributes.getValue("r");
                row = number == null ? row + 1 : Integer.parseInt(number) - 1;
                column = -1;
            }
            case "c" -> startCell(attributes);
            case "v", "t" -> listen(!phonetic);
            case "is" -> takeText();
            case "f" -> formula = true;
            case "rPh" -> phonetic = true;
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(attributes.getValue("ref"));
                collector.merge(range.getFirstRow(), range.getLastRow(), range.getFirstColumn());
            }
            default -> {}
        }
    }

    private void startCell(Attributes attributes) {
        String reference = attributes.getValue("r");
        if (reference == null) {
            column++;
        } else {
            int letters = 0;
            while (Character.isLetter(reference.charAt(letters))) {
                letters++;
            }
            column = CellReference.convertColStringToIndex(reference.substring(0, letters));
        }
        type = Objects.toString(attributes.getValue("t"), "n");
        style = Integer.parseInt(Objects.toString(attributes.getValue("s"), "0"));
        formula = false;
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        switch (element) {
            case "v", "t" -> listen(false);
            case "rPh" -> phonetic = false;
            case "c" -> endCell(takeText());
            default -> {}
        }
    }

    private void endCell(String value) {
        if (value.isEmpty()) {
            collector.text(row, column, formula && !type.equals("str") ? Cell.NO_RESULT : "");
            return;
        }
        switch (type) {
            case "s" ->
                collector.text(
                        row,
                        column,
                        strings.getItemAt(Integer.parseInt(value.strip())).getString());
            case "b" -> collector.text(row, column, value.equals("0") ? "FALSE" : "TRUE");
            case "n" -> {
                NumberFormat format = formats.computeIfAbsent(style, this::formatOf);
                collector.number(
                        row,
                        column,
                        CellText.ofNumber(Double.parseDouble(value), format.index(), format.pattern(), from1904));
            }
            default ->
                collector.text(row, column, value.contains("_x") ? new XSSFRichTextString(value).getString() : value);
        }
    }

    private NumberFormat formatOf(int index) {
        XSSFCellStyle found = styles == null ? null : styles.getStyleAt(index);
        return found == null
                ? new NumberFormat(0, null)
                : new NumberFormat(found.getDataFormat(), found.getDataFormatString());
    }
}
