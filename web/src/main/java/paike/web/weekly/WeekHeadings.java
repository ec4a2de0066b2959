package paike.web.weekly;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.TermCalendar;

/** The days above a grid and the bell times beside it. */
public record WeekHeadings(List<Day> days, BellTimes bells) implements Serializable {

    /**
     * A column of the grid.
     *
     * @param date null where all weeks are shown at once
     * @param follows the day whose lessons this one takes instead of its own (调休)
     */
    public record Day(
            int number,
            @Nullable LocalDate date,
            boolean holiday,
            @Nullable LocalDate follows) implements Serializable {}

    /** The headings of one week or, for week 0, of all weeks, which have the bell times of the first. */
    static WeekHeadings of(Config config, int week) {
        TermCalendar calendar = config.calendar();
        LocalDate first = calendar.firstMonday();
        LocalDate monday = first == null ? null : first.plusWeeks(Math.max(week, 1) - 1L);
        List<Day> days = IntStream.rangeClosed(1, config.grid().days())
                .mapToObj(day -> monday == null || week == 0
                        ? new Day(day, null, false, null)
                        : dated(calendar, day, monday.plusDays(day - 1L)))
                .toList();
        BellTimes bells = calendar.bellTimes().stream()
                .filter(times ->
                        times.from() == null || (monday != null && !times.from().isAfter(monday)))
                .max(Comparator.comparing(BellTimes::from, Comparator.nullsFirst(Comparator.naturalOrder())))
                .orElseGet(() -> BellTimes.standard(config.grid()));
        return new WeekHeadings(days, bells);
    }

    private static Day dated(TermCalendar calendar, int number, LocalDate date) {
        return new Day(
                number,
                date,
                calendar.holidays().contains(date),
                calendar.makeUpDays().get(date));
    }
}
