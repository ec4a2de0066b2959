package paike.core.diagnosis;

import java.util.ArrayList;
import java.util.List;
import paike.core.model.Grid;
import paike.core.model.Term;
import paike.core.model.Wish;

/** How many slots of one week are not closed. */
record OpenSlots(Term term, int week) {

    int of(Wish.Kind kind, String target) {
        Grid grid = term.grid();
        List<Wish> wishes = new ArrayList<>(term.wishesOf(kind, target));
        wishes.addAll(term.wishesOf(Wish.Kind.EVERYONE, ""));
        int open = grid.days() * grid.slots().size();
        for (int day = 1; day <= grid.days(); day++) {
            int closed = 0;
            for (Wish wish : wishes) {
                if (wish.isClosed() && wish.time().day() == day && wish.weeks().contains(week)) {
                    closed |= grid.slotsTouched(wish.time());
                }
            }
            open -= Integer.bitCount(closed);
        }
        return open;
    }
}
