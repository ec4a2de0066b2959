package paike.formats.sheet;

import java.io.IOException;
import java.io.Reader;
import java.time.LocalDateTime;
import java.util.Objects;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads an "XML Spreadsheet 2003", another kind of file that goes by the name {@code .xls}. */
final class XmlSheetReader extends XmlHandler {
    private static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";

    private final SheetCollector collector;
    private String name = "";
    private String type = "";
    private boolean hidden;
    private boolean inComment;
    private int row;
    private int column;
    private int nextColumn;

    private XmlSheetReader(SheetCollector collector) {
        this.collector = collector;
    }

    static void read(TextFile text, SheetCollector collector) throws IOException, SAXException {
        try (Reader reader = text.open()) {
            new XmlSheetReader(collector).parse(new InputSource(reader));
        }
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        switch (element) {
            case "Worksheet" -> {
                name = Objects.toString(attributes.getValue(NAMESPACE, "Name"), "");
                hidden = false;
                row = -1;
            }
            case "Row" -> {
                row = number(attributes, "Index", row + 2) - 1;
                nextColumn = 0;
            }
            case "Cell" -> {
                column = number(attributes, "Index", nextColumn + 1) - 1;
                nextColumn = column + 1 + number(attributes, "MergeAcross", 0);
                collector.merge(row, row + number(attributes, "MergeDown", 0), column);
            }
            case "Data" -> {
                type = Objects.toString(attributes.getValue(NAMESPACE, "Type"), "");
                listen(!inComment);
            }
            case "Comment" -> inComment = true;
            case "Visible" -> listen(true);
            default -> {}
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        switch (element) {
            case "Data" -> endData(takeText());
            case "Comment" -> inComment = false;
            case "Visible" -> {
                hidden = takeText().contains("Hidden");
                listen(false);
            }
            case "Worksheet" -> collector.endSheet(name, hidden, false);
            default -> {}
        }
    }

    private void endData(String text) {
        listen(false);
        if (text.isBlank()) {
            return;
        }
        switch (type) {
            case "Number" -> collector.number(row, column, CellText.ofNumber(Double.parseDouble(text), 0, null, false));
            case "DateTime" -> {
                LocalDateTime moment = LocalDateTime.parse(text.strip());
                collector.text(
                        row,
                        column,
                        moment.getYear() < 1900
                                ? moment.toLocalTime().toString()
                                : moment.toLocalDate().toString());
            }
            default -> collector.text(row, column, text);
        }
    }

    private static int number(Attributes attributes, String name, int otherwise) {
        String value = attributes.getValue(NAMESPACE, name);
        return value == null ? otherwise : Integer.parseInt(value);
    }
}
