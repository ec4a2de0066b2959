package paike.formats.print;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.CmapSubtable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Noto Sans SC, for one document, which embeds the characters that it uses. */
final class PdfFont implements Closeable {
    private static final String FILE = "/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf";
    private static final int MISSING = '□';

    /** FontBox warns at each load that it skips the font's variant glyphs. A logger keeps its level only while held. */
    private static final Logger VARIANTS_WARNING = Logger.getLogger(CmapSubtable.class.getName());

    static {
        VARIANTS_WARNING.setLevel(Level.SEVERE);
    }

    private final TrueTypeFont outlines;
    private final CmapLookup glyphs;
    private final PDType0Font font;

    PdfFont(PDDocument document) throws IOException {
        try (InputStream file = Objects.requireNonNull(PdfFont.class.getResourceAsStream(FILE), FILE)) {
            outlines = new TTFParser().parse(new RandomAccessReadBuffer(file));
        }
        // Ligatures would change the widths, and spoil searching.
        outlines.setEnableGsub(false);
        glyphs = outlines.getUnicodeCmapLookup();
        font = PDType0Font.load(document, outlines, true);
    }

    PDType0Font font() {
        return font;
    }

    /** In ems. */
    double advance(int character) {
        try {
            return outlines.getAdvanceWidth(glyphs.getGlyphId(printable(character)))
                    / (double) outlines.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with a box for each character that the font lacks. */
    String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().map(this::printable).forEach(shown::appendCodePoint);
        return shown.toString();
    }

    private int printable(int character) {
        return glyphs.getGlyphId(character) == 0 ? MISSING : character;
    }

    @Override
    public void close() throws IOException {
        outlines.close();
    }
}
