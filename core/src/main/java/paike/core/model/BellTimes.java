package paike.core.model;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When each period begins and ends (作息时间).
 *
 * @param from the first day on which these times hold; null for the term's beginning
 * @param periods one bell for each period, period 1 first
 */
public record BellTimes(@Nullable LocalDate from, List<Bell> periods) implements Serializable {

    private static final int[] PART_STARTS = {8 * 60, 14 * 60, 19 * 60};
    private static final int LAST_MINUTE = 24 * 60 - 1;
    private static final int PERIOD_MINUTES = 45;

    /** One period's beginning and end. */
    public record Bell(LocalTime start, LocalTime end) implements Serializable {}

    public BellTimes {
        periods = List.copyOf(periods);
    }

    /**
     * Periods of 45 minutes, in parts that start at 8:00, 14:00 and 19:00 or as soon after as the part before allows. A
     * day too long for that runs from 8:00 without breaks, in periods short enough to end before midnight.
     */
    public static BellTimes standard(Grid grid) {
        int[] starts = new int[grid.periods()];
        int minute = PART_STARTS[0];
        for (int period = 1; period <= starts.length; period++) {
            int index = grid.slotOf(period);
            if (period > 1) {
                Slot slot = grid.slots().get(Math.max(index, 0));
                boolean opensSlot = slot.firstPeriod() == period;
                minute += opensSlot ? 15 : 5;
                if (opensSlot && slot.part() < PART_STARTS.length) {
                    minute = Math.max(minute, PART_STARTS[slot.part()]);
                }
            }
            starts[period - 1] = minute;
            minute += PERIOD_MINUTES;
        }
        boolean fits = minute <= LAST_MINUTE;
        int length = fits ? PERIOD_MINUTES : Math.min(PERIOD_MINUTES, (LAST_MINUTE - PART_STARTS[0]) / starts.length);
        List<Bell> bells = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            LocalTime start = LocalTime.MIDNIGHT.plusMinutes(fits ? starts[i] : PART_STARTS[0] + i * length);
            bells.add(new Bell(start, start.plusMinutes(length)));
        }
        return new BellTimes(null, bells);
    }
}
