package paike.formats.workbook;

import java.util.stream.Stream;

/** How wide a workbook's columns are made. */
final class Widths {
    private static final int NARROWEST = 10;
    private static final int WIDEST = 44;
    private static final int MARGIN = 3;
    private static final int UNITS_A_CHARACTER = 256;

    private Widths() {}

    /** Wide enough to read these texts, and to type others. A Chinese character takes the room of two letters. */
    static int fitting(Stream<String> texts) {
        int widest = texts.mapToInt(
                        text -> text.chars().map(c -> c > 0x7F ? 2 : 1).sum())
                .reduce(NARROWEST, Math::max);
        return (Math.min(widest, WIDEST) + MARGIN) * UNITS_A_CHARACTER;
    }
}
