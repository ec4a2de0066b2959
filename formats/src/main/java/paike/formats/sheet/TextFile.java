package paike.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import paike.core.text.BadValueException;

/** Bytes known to be text in one encoding. Any that might be misread are refused. */
final class TextFile {
    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final int SAMPLE_BYTES = 8192;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;

    private final byte[] bytes;
    private final Charset charset;

    private TextFile(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    static TextFile of(byte[] bytes) throws IOException {
        List<Charset> candidates = candidates(bytes);
        for (Charset charset : candidates) {
            TextFile text = new TextFile(bytes, charset);
            if (text.decodes() && (!charset.equals(GB18030) || isEverydayChinese(bytes))) {
                text.requireText();
                return text;
            }
        }
        new TextFile(bytes, StandardCharsets.ISO_8859_1).requireText();
        throw new BadValueException("sheet.encoding", new TextFile(bytes, candidates.get(0)).firstBadLine());
    }

    private static List<Charset> candidates(byte[] bytes) {
        for (Charset charset :
                List.of(UTF_8, UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, GB18030)) {
            byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return List.of(charset);
            }
        }
        // Without a mark, UTF-16 shows in the zero byte of each digit, separator and line end.
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 25 > sample) {
            return List.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return List.of(UTF_8, GB18030);
    }

    private boolean decodes() throws IOException {
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /**
     * Big5, Western code pages and damaged UTF-8 often decode as GB18030 too, but into rare characters. Simplified
     * Chinese lies almost wholly in GB2312, whose second bytes are all above 0xA0.
     */
    private static boolean isEverydayChinese(byte[] bytes) {
        int characters = 0;
        int everyday = 0;
        int i = 0;
        while (i + 1 < bytes.length) {
            if (bytes[i] < 0) {
                characters++;
                everyday += (bytes[i] & 0xFF) > 0xA0 && (bytes[i + 1] & 0xFF) > 0xA0 ? 1 : 0;
                i++;
            }
            i++;
        }
        return everyday >= characters * 0.75;
    }

    private int firstBadLine() throws IOException {
        int line = 1;
        try (Reader reader = open()) {
            for (int c = reader.read(); c >= 0 && c != REPLACEMENT; c = reader.read()) {
                line += c == '\n' ? 1 : 0;
            }
        }
        return line;
    }

    private void requireText() throws IOException {
        String start = start(SAMPLE_BYTES);
        long controls = start.chars()
                .filter(c -> c < ' ' && c != CellText.ESCAPE && !Character.isWhitespace(c))
                .count();
        if (controls > 1 && controls * 100 > start.length()) {
            throw new BadValueException("sheet.notASheet");
        }
    }

    /** The text from its beginning, without a byte-order mark. */
    BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    String start(int characters) throws IOException {
        try (Reader reader = open()) {
            char[] start = new char[characters];
            return new String(start, 0, Math.max(0, reader.read(start)));
        }
    }
}
