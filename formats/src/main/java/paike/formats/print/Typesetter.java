package paike.formats.print;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Breaks text into lines, and works out how tall a table's rows must be to show all of it. */
public final class Typesetter {
    static final double PADDING = 3;

    /** For Excel, whose font is only known when the file is opened: widths and heights err on the large side. */
    public static final Typesetter ESTIMATE = new Typesetter(Typesetter::estimate, 1.45, 1);

    private static final Pattern AFTER_NAME = Pattern.compile("(?<=[ 、])");

    private final IntToDoubleFunction advance;
    private final double leading;
    private final double gap;

    /** A character's advance and a line's height are in ems, and the gap between a box's items in lines. */
    Typesetter(IntToDoubleFunction advance, double leading, double gap) {
        this.leading = leading;
        this.advance = advance;
        this.gap = gap;
    }

    private static double estimate(int character) {
        if (character > 0x7F || "MWmw@%".indexOf(character) >= 0) {
            return 1.08;
        }
        return Character.isUpperCase(character) ? 0.75 : 0.6;
    }

    double leading() {
        return leading;
    }

    double gap() {
        return gap;
    }

    double width(String text, double size) {
        return text.codePoints().mapToDouble(advance).sum() * size;
    }

    /** Breaks where the language allows, and inside a word only if it is wider than the box. */
    List<String> lines(String text, double boxWidth, double size) {
        double room = boxWidth - 2 * PADDING;
        if (width(text, size) <= room) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : words(text, room, size)) {
            if (!line.isEmpty() && width(line + word.stripTrailing(), size) > room) {
                lines.add(line.strip());
                line = "";
            }
            line += word;
        }
        lines.add(line.strip());
        return lines;
    }

    /** Names and ranges of weeks stay whole where they can. */
    private List<String> words(String text, double room, double size) {
        return AFTER_NAME
                .splitAsStream(text)
                .flatMap(name ->
                        width(name.stripTrailing(), size) > room ? pieces(name, room, size).stream() : Stream.of(name))
                .toList();
    }

    private List<String> pieces(String text, double room, double size) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.CHINESE);
        breaks.setText(text);
        List<String> words = new ArrayList<>();
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            String word = text.substring(start, end);
            if (width(word.stripTrailing(), size) > room) {
                word.codePoints().mapToObj(Character::toString).forEach(words::add);
            } else {
                words.add(word);
            }
        }
        return words;
    }

    double height(Box box, double width, double size) {
        long lines = box.items().stream()
                .flatMap(item -> item.paragraphs().stream())
                .mapToLong(paragraph -> lines(paragraph, width, size).size())
                .sum();
        return (Math.max(1, lines) + gap * Math.max(0, box.items().size() - 1)) * size * leading + 2 * PADDING;
    }

    /** Whether a table shows all its text on one page. */
    public boolean fits(PrintedTable table) {
        return Arrays.stream(leastHeights(table)).sum() <= PrintedTable.HEIGHT;
    }

    /** The rows of a grid share what is left of its page, the lowest first. */
    double[] heights(PrintedTable table) {
        double[] heights = leastHeights(table);
        double spare = PrintedTable.HEIGHT - Arrays.stream(heights).sum();
        while (table.onePage() && spare >= 1) {
            int lowest = IntStream.range(table.headerRows(), heights.length)
                    .boxed()
                    .min(Comparator.comparing(row -> heights[row]))
                    .orElseThrow();
            heights[lowest]++;
            spare--;
        }
        return heights;
    }

    /** Boxes of one row come first, so that a taller box only adds what its rows still lack. */
    private double[] leastHeights(PrintedTable table) {
        double[] heights = new double[table.rows().size()];
        for (boolean spanning : List.of(false, true)) {
            for (int row = 0; row < heights.length; row++) {
                for (Box box : table.rows().get(row)) {
                    if (box.rows() > 1 == spanning) {
                        grow(heights, row, box.rows(), height(box, table.width(box), table.fontSize()));
                    }
                }
            }
        }
        return heights;
    }

    private static void grow(double[] heights, int first, int count, double needed) {
        double lacking = needed - Arrays.stream(heights, first, first + count).sum();
        for (int row = first; lacking > 0 && row < first + count; row++) {
            heights[row] += lacking / count;
        }
    }
}
