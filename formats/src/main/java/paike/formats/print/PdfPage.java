package paike.formats.print;

import java.io.Closeable;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Draws on one page. Positions are measured from the top left corner of the table. */
final class PdfPage implements Closeable {
    private static final PDRectangle A4_LANDSCAPE =
            new PDRectangle(/* width= */ PDRectangle.A4.getHeight(), /* height= */ PDRectangle.A4.getWidth());
    private static final double LEFT = (A4_LANDSCAPE.getWidth() - PrintedTable.WIDTH) / 2;
    private static final double TOP = A4_LANDSCAPE.getHeight() - 70;
    private static final double SMALLEST_SIZE = 1;

    private final PDPage page = new PDPage(A4_LANDSCAPE);
    private final PDPageContentStream pen;
    private final PdfFont font;
    private final Typesetter typesetter;

    PdfPage(PDDocument document, PdfFont font, Typesetter typesetter, PrintedTable table) throws IOException {
        this.font = font;
        this.typesetter = typesetter;
        document.addPage(page);
        pen = new PDPageContentStream(document, page);
        heading(table.title(), -28, PrintedTable.TITLE_SIZE, true);
        heading(table.subtitle(), -10, PrintedTable.SUBTITLE_SIZE, false);
        heading(Integer.toString(document.getNumberOfPages()), PrintedTable.HEIGHT + 14, 8, false);
    }

    PDPage page() {
        return page;
    }

    private void heading(String text, double baseline, double size, boolean bold) throws IOException {
        double fitting = Math.min(size, PrintedTable.WIDTH / typesetter.width(text, 1));
        centred(text, PrintedTable.WIDTH / 2, baseline, fitting, bold);
    }

    /** Text that is too much even for a whole page is set smaller, and never cut off. */
    void box(Box box, double left, double top, double width, double height, double usualSize) throws IOException {
        int rgb = box.shade().rgb();
        pen.setNonStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
        pen.setStrokingColor(0.45f);
        pen.setLineWidth(0.5f);
        pen.addRect(x(left), y(top + height), (float) width, (float) height);
        pen.fillAndStroke();

        double size = usualSize;
        while (size > SMALLEST_SIZE && typesetter.height(box, width, size) > height + 0.01) {
            size *= 0.9;
        }
        double leading = size * typesetter.leading();
        double position = top + (height - typesetter.height(box, width, size)) / 2 + Typesetter.PADDING;
        for (int i = 0; i < box.items().size(); i++) {
            Box.Item item = box.items().get(i);
            if (i > 0) {
                rule(left, width, position + typesetter.gap() * leading / 2);
                position += typesetter.gap() * leading;
            }
            boolean bold = !item.heading().isEmpty();
            for (String paragraph : item.paragraphs()) {
                for (String line : typesetter.lines(paragraph, width, size)) {
                    centred(line, left + width / 2, position + size, size, bold);
                    position += leading;
                }
                bold = false;
            }
        }
    }

    private void rule(double left, double width, double level) throws IOException {
        pen.setStrokingColor(0.75f);
        pen.setLineWidth(0.3f);
        pen.moveTo(x(left + Typesetter.PADDING), y(level));
        pen.lineTo(x(left + width - Typesetter.PADDING), y(level));
        pen.stroke();
    }

    /** The font has one weight, so bold is its outline drawn as well. */
    private void centred(String text, double middle, double baseline, double size, boolean bold) throws IOException {
        pen.setNonStrokingColor(0f);
        pen.setStrokingColor(0f);
        pen.setLineWidth((float) (size / 36));
        pen.beginText();
        pen.setFont(font.font(), (float) size);
        pen.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        pen.newLineAtOffset(x(middle - typesetter.width(text, size) / 2), y(baseline));
        pen.showText(font.printable(text));
        pen.endText();
    }

    private static float x(double left) {
        return (float) (LEFT + left);
    }

    private static float y(double top) {
        return (float) (TOP - top);
    }

    @Override
    public void close() throws IOException {
        pen.close();
    }
}
