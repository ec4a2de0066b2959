package paike.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Wish;

/**
 * How many slots of one week a room is open for.
 *
 * @param only the time to look at; null for the whole week
 */
record OpenSlots(Term term, int week, @Nullable Time only) {

    int of(String room) {
        Grid grid = term.grid();
        List<Wish> wishes = new ArrayList<>(term.wishesOf(Party.Kind.ROOM, room));
        wishes.addAll(term.wishesOf(Party.Kind.EVERYONE, ""));
        int count = 0;
        for (int day = 1; day <= grid.days(); day++) {
            Time time = only == null ? new Time(day, 1, grid.periods()) : only;
            int open = time.day() == day ? grid.slotsTouched(time) : 0;
            for (Wish wish : wishes) {
                if (wish.isClosed() && wish.time().day() == day && wish.weeks().contains(week)) {
                    open &= ~grid.slotsTouched(wish.time());
                }
            }
            count += Integer.bitCount(open);
        }
        return count;
    }
}
