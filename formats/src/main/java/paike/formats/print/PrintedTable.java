package paike.formats.print;

import java.util.List;

/**
 * A table for A4 paper, in landscape. All lengths are in points.
 *
 * @param name what its tab or bookmark says
 * @param headerRows how many rows are repeated on each page
 * @param onePage whether it is a grid, which fills exactly one page; any other table runs on
 */
public record PrintedTable(
        String name,
        String title,
        String subtitle,
        List<Double> widths,
        int headerRows,
        List<List<Box>> rows,
        double fontSize,
        boolean onePage) {
    /** The room inside the margins. */
    public static final double WIDTH = 786;

    /** The room below the title and above the page number. */
    static final double HEIGHT = 490;

    static final double TITLE_SIZE = 15;
    static final double SUBTITLE_SIZE = 9;

    double left(int column) {
        return widths.subList(0, column).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    double width(Box box) {
        return left(box.column() + box.columns()) - left(box.column());
    }
}
