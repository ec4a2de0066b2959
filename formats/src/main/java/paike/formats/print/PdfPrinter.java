package paike.formats.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Prints tables as a PDF, each from a new page and with a bookmark. */
public final class PdfPrinter {
    private static final double LEADING = 1.28;
    private static final double GAP_LINES = 0.4;

    private final PDDocument document;
    private final PdfFont font;
    private final Typesetter typesetter;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();

    private PdfPrinter(PDDocument document, PdfFont font) {
        this.document = document;
        this.font = font;
        typesetter = new Typesetter(font::advance, LEADING, GAP_LINES);
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
    }

    /** The tables are made only now, because what fits a page depends on the font. */
    public static void write(String title, Function<Typesetter, List<PrintedTable>> tables, OutputStream out)
            throws IOException {
        try (PDDocument document = new PDDocument();
                PdfFont font = new PdfFont(document)) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Paike");
            // Instead of the time, so that the same timetable gives the same bytes.
            document.setDocumentId(0L);
            PdfPrinter printer = new PdfPrinter(document, font);
            for (PrintedTable table : tables.apply(printer.typesetter)) {
                printer.print(table);
            }
            document.save(CloseShieldOutputStream.wrap(out));
        }
    }

    private void print(PrintedTable table) throws IOException {
        double[] heights = typesetter.heights(table);
        double room = PrintedTable.HEIGHT
                - Arrays.stream(heights, 0, table.headerRows()).sum();
        if (table.onePage() && !typesetter.fits(table)) {
            double scale = PrintedTable.HEIGHT / Arrays.stream(heights).sum();
            Arrays.setAll(heights, row -> heights[row] * scale);
        }
        Arrays.setAll(heights, row -> Math.min(heights[row], room));
        int first = table.headerRows();
        do {
            int end = first;
            double used = 0;
            while (end < heights.length && (table.onePage() || used + heights[end] <= room)) {
                used += heights[end++];
            }
            try (PdfPage page = new PdfPage(document, font, typesetter, table)) {
                if (first == table.headerRows()) {
                    PDOutlineItem bookmark = new PDOutlineItem();
                    bookmark.setTitle(table.name());
                    bookmark.setDestination(page.page());
                    bookmarks.addLast(bookmark);
                }
                double top = draw(page, table, heights, 0, table.headerRows(), 0);
                draw(page, table, heights, first, end, top);
            }
            first = end;
        } while (first < heights.length);
    }

    /** Draws some rows from a level down, and returns the level below them. */
    private static double draw(PdfPage page, PrintedTable table, double[] heights, int first, int end, double top)
            throws IOException {
        double level = top;
        for (int row = first; row < end; row++) {
            for (Box box : table.rows().get(row)) {
                double height = Arrays.stream(heights, row, row + box.rows()).sum();
                page.box(box, table.left(box.column()), level, table.width(box), height, table.fontSize());
            }
            level += heights[row];
        }
        return level;
    }
}
