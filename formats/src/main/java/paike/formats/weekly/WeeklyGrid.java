package paike.formats.weekly;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import paike.core.model.Grid;
import paike.core.model.Slot;

/**
 * Lessons as a table with a row for each slot and a column for each day. A block's cell spans its slots. Lessons of
 * different weeks that touch a common slot share one cell, so no cell ever covers another.
 */
public record WeeklyGrid(List<Row> rows) implements Serializable {

    private static final Comparator<Lesson> READING_ORDER = Comparator.<Lesson>comparingInt(
                    lesson -> lesson.time().firstPeriod())
            .thenComparingInt(Lesson::firstWeek)
            .thenComparing(Lesson::subject);

    /**
     * One slot of the day, across the week.
     *
     * @param opensPart whether the morning, the afternoon or the evening begins here
     * @param cells those that begin in this slot, by day
     */
    public record Row(Slot slot, boolean opensPart, List<Cell> cells) implements Serializable {}

    /** The lessons of a day that share some slots; its span is how many. */
    public record Cell(int day, int span, List<Lesson> lessons) implements Serializable {}

    public static WeeklyGrid of(Grid grid, List<Lesson> lessons) {
        List<Slot> slots = grid.slots();
        List<Row> rows = IntStream.range(0, slots.size())
                .mapToObj(i -> new Row(
                        slots.get(i),
                        i == 0 || slots.get(i).part() != slots.get(i - 1).part(),
                        new ArrayList<>()))
                .toList();
        List<Lesson> sorted = lessons.stream().sorted(READING_ORDER).toList();
        for (int day = 1; day <= grid.days(); day++) {
            int slot = 0;
            while (slot < slots.size()) {
                Cell cell = cellFrom(grid, day, slot, sorted);
                rows.get(slot).cells().add(cell);
                slot += cell.span();
            }
        }
        return new WeeklyGrid(rows);
    }

    private static Cell cellFrom(Grid grid, int day, int firstSlot, List<Lesson> sorted) {
        List<Lesson> held = new ArrayList<>();
        int lastSlot = firstSlot;
        for (Lesson lesson : sorted) {
            int start = grid.slotOf(lesson.time().firstPeriod());
            if (lesson.time().day() == day && start >= firstSlot && start <= lastSlot) {
                held.add(lesson);
                lastSlot = Math.max(lastSlot, grid.slotOf(lesson.time().lastPeriod()));
            }
        }
        return new Cell(day, lastSlot - firstSlot + 1, List.copyOf(held));
    }
}
