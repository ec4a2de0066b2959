package paike.formats.weekly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import paike.core.model.Grid;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.formats.weekly.WeeklyGrid.Cell;
import paike.formats.weekly.WeeklyGrid.Row;

class WeeklyGridTest {

    private static final Grid LONG_DAYS = Grid.parse(7, "1-2,3-4,5|6,7-8,9-10|11-12,13-14");

    private static Lesson lesson(String subject, Weeks weeks, Time time) {
        return new Lesson(subject, subject, weeks, time, List.of(), List.of(), null, null);
    }

    @Test
    void aBlockSpansTheSlotsThatItTouches() {
        Lesson block = lesson("A", Weeks.range(1, 16), new Time(2, 5, 7));

        List<Row> rows = WeeklyGrid.of(Grid.DEFAULT, List.of(block)).rows();

        assertThat(rows.get(2).cells().get(1)).isEqualTo(new Cell(2, 2, List.of(block)));
        assertThat(rows.get(3).cells()).extracting(Cell::day).containsExactly(1, 3, 4, 5);
    }

    @Test
    void overlappingBlocksOfDifferentWeeksShareACellInReadingOrder() {
        Lesson late = lesson("A", Weeks.range(9, 16), new Time(1, 1, 4));
        Lesson early = lesson("B", Weeks.range(1, 4), new Time(1, 1, 2));
        Lesson chained = lesson("C", Weeks.range(1, 8), new Time(1, 3, 5));

        List<Row> rows = WeeklyGrid.of(LONG_DAYS, List.of(chained, late, early)).rows();

        assertThat(rows.get(0).cells().get(0)).isEqualTo(new Cell(1, 3, List.of(early, late, chained)));
    }

    @Test
    void lessonsThatFollowEachOtherKeepTheirOwnCells() {
        Lesson first = lesson("A", Weeks.ALL, new Time(1, 1, 2));
        Lesson second = lesson("B", Weeks.ALL, new Time(1, 3, 4));

        List<Row> rows = WeeklyGrid.of(Grid.DEFAULT, List.of(first, second)).rows();

        assertThat(rows.get(0).cells().get(0)).isEqualTo(new Cell(1, 1, List.of(first)));
        assertThat(rows.get(1).cells().get(0)).isEqualTo(new Cell(1, 1, List.of(second)));
    }

    @Test
    void marksWhereEachPartOfTheDayBegins() {
        assertThat(WeeklyGrid.of(Grid.DEFAULT, List.of()).rows())
                .extracting(Row::opensPart)
                .containsExactly(true, false, true, false, true);
    }

    @Property(tries = 200, seed = "1")
    void cellsTileTheWeekAndHoldEveryLessonOnceWithinTheirSlots(@ForAll long seed) {
        Random random = new Random(seed);
        List<Lesson> lessons = IntStream.range(0, random.nextInt(60))
                .mapToObj(i -> {
                    List<Time> times = LONG_DAYS.timesFor(1 + random.nextInt(4));
                    return lesson("S" + i, Weeks.of(i + 1), times.get(random.nextInt(times.size())));
                })
                .toList();

        List<Row> rows = WeeklyGrid.of(LONG_DAYS, lessons).rows();

        int[] covered = new int[LONG_DAYS.days()];
        List<Lesson> shown = new ArrayList<>();
        for (int slot = 0; slot < rows.size(); slot++) {
            for (Cell cell : rows.get(slot).cells()) {
                int slots = ((1 << cell.span()) - 1) << slot;
                assertThat(covered[cell.day() - 1] & slots).isZero();
                covered[cell.day() - 1] |= slots;
                assertThat(cell.lessons())
                        .allMatch(each ->
                                each.time().day() == cell.day() && (LONG_DAYS.slotsTouched(each.time()) & ~slots) == 0);
                shown.addAll(cell.lessons());
            }
        }
        assertThat(covered).containsOnly((1 << rows.size()) - 1);
        assertThat(shown).containsExactlyInAnyOrderElementsOf(lessons);
    }
}
