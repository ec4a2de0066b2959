package paike.core.usage;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import paike.core.model.Grid;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Term;
import paike.core.model.Weeks;

/**
 * How many of some rooms hold a lesson in each slot of one week.
 *
 * @param taken by slot, and then by day
 */
public record RoomUse(int week, int rooms, List<List<Integer>> taken) implements Serializable {

    /** Week 0 stands for the one in which these rooms hold most lessons. */
    public static RoomUse of(Term term, List<Placement> timetable, RoomFilter filter, int week) {
        Set<String> rooms = filter.roomsOf(term).stream().map(Room::code).collect(Collectors.toSet());
        List<Placement> rows =
                timetable.stream().filter(row -> rooms.contains(row.room())).toList();
        int shown =
                week == 0 ? Weeks.busiest(rows.stream().map(Placement::weeks).toList()) : week;
        Grid grid = term.grid();
        int[][] taken = new int[grid.slots().size()][grid.days()];
        for (Placement row : rows) {
            int touched = row.weeks().contains(shown) && grid.fits(row.time()) ? grid.slotsTouched(row.time()) : 0;
            for (int slot = 0; slot < taken.length; slot++) {
                if ((touched >>> slot & 1) != 0) {
                    taken[slot][row.time().day() - 1]++;
                }
            }
        }
        return new RoomUse(
                shown,
                rooms.size(),
                Arrays.stream(taken)
                        .map(days -> Arrays.stream(days).boxed().toList())
                        .toList());
    }
}
