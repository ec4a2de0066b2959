package paike.formats.print;

import java.util.List;
import java.util.stream.Stream;

/** A cell of a printed table. It lies in the row that lists it, and may reach into later rows and columns. */
public record Box(int column, int columns, int rows, Shade shade, List<Item> items) {
    /** A box's background. */
    public enum Shade {
        NONE(0xFFFFFF),
        LABEL(0xE9EDF2),
        LESSON(0xF4F8FD);

        private final int rgb;

        Shade(int rgb) {
            this.rgb = rgb;
        }

        int rgb() {
            return rgb;
        }
    }

    /** One thing in a box, such as a lesson: a heading, which may be empty, and the paragraphs under it. */
    public record Item(String heading, List<String> details) {
        List<String> paragraphs() {
            return heading.isEmpty()
                    ? details
                    : Stream.concat(Stream.of(heading), details.stream()).toList();
        }
    }

    public static Box label(int column, String heading, String... details) {
        return new Box(column, 1, 1, Shade.LABEL, List.of(new Item(heading, List.of(details))));
    }

    public static Box text(int column, String text) {
        return new Box(column, 1, 1, Shade.NONE, text.isEmpty() ? List.of() : List.of(new Item("", List.of(text))));
    }

    public Box spanning(int columnCount, int rowCount) {
        return new Box(column, columnCount, rowCount, shade, items);
    }
}
