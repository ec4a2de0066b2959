package paike.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import paike.core.text.BadValueException;

/** Reads an Excel workbook as a stream, sheet by sheet. */
final class XlsxReader extends XmlHandler {
    private record Tab(String name, String part, boolean hidden) {}

    private final List<Tab> tabs = new ArrayList<>();
    private boolean from1904;

    private XlsxReader() {}

    static void read(byte[] bytes, SheetCollector collector) throws IOException, SAXException {
        try {
            OPCPackage zip = XlsxPackage.open(bytes);
            try {
                new XlsxReader().readSheets(zip, collector);
            } finally {
                zip.revert();
            }
        } catch (OpenXML4JException e) {
            throw new IOException(e);
        }
    }

    private void readSheets(OPCPackage zip, SheetCollector collector)
            throws IOException, SAXException, OpenXML4JException {
        XSSFReader workbook = new XSSFReader(zip, true);
        try (InputStream xml = workbook.getWorkbookData()) {
            parse(new InputSource(xml));
        }
        if (tabs.isEmpty()) {
            throw new BadValueException("sheet.notASheet");
        }
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(zip, false);
        StylesTable styles = workbook.getStylesTable();
        for (Tab tab : tabs) {
            try (InputStream xml = workbook.getSheet(tab.part())) {
                new XlsxCells(collector, strings, styles, from1904).parse(new InputSource(xml));
            }
            collector.endSheet(tab.name(), tab.hidden(), false);
        }
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        if (element.equals("workbook") && uri.contains("purl.oclc.org")) {
            throw new BadValueException("sheet.otherFormat");
        } else if (element.equals("workbookPr")) {
            String flag = attributes.getValue("date1904");
            from1904 |= "1".equals(flag) || "true".equals(flag);
        } else if (element.equals("sheet")) {
            String state = attributes.getValue("state");
            tabs.add(new Tab(
                    attributes.getValue("name"),
                    attributes.getValue(PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS, "id"),
                    state != null && !state.equals("visible")));
        }
    }
}
