package paike.formats.sheet;

/**
 * A cell's text. Dates are written like 2026-09-07 and times like 08:00.
 *
 * @param number whether the file held it as a number, which has no leading zeros
 * @param carried whether it lies below the top of a merged cell, whose text it repeats
 */
public record Cell(String text, boolean number, boolean carried) {
    public static final Cell EMPTY = new Cell("", false, false);

    /** Stands for a formula that was saved without its result. */
    public static final String NO_RESULT = "#FORMULA!";

    /** Text that was typed into a form or sent as a field, cleaned as that of a file is. */
    public static Cell typed(String text) {
        return new Cell(CellText.clean(text), false, false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
