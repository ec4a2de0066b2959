package paike.formats.export;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.TermCalendar;
import paike.core.model.Time;
import paike.core.text.BadValueException;

/** Turns a week, a day and periods into moments, by the term's calendar. */
public final class TermDates {
    /** When one lesson is held. */
    public record Span(Instant start, Instant end) {}

    private final TermCalendar calendar;
    private final LocalDate firstMonday;
    private final BellTimes standard;
    private final Map<LocalDate, List<LocalDate>> madeUpOn = new HashMap<>();

    /** Refuses a term whose first Monday is not set. */
    public TermDates(Config config) {
        calendar = config.calendar();
        LocalDate monday = calendar.firstMonday();
        if (monday == null) {
            throw new BadValueException("export.noFirstMonday");
        }
        firstMonday = monday;
        standard = BellTimes.standard(config.grid());
        new TreeMap<>(calendar.makeUpDays())
                .forEach((day, follows) -> madeUpOn.computeIfAbsent(follows, key -> new ArrayList<>())
                        .add(day));
    }

    /**
     * When a week's lesson is really held: on its own day, on the make-up day that takes that day's lessons, or, on a
     * holiday or a day that follows another, not at all.
     */
    public List<Span> of(int week, Time time) {
        LocalDate planned = firstMonday.plusWeeks(week - 1L).plusDays(time.day() - 1L);
        boolean off =
                calendar.holidays().contains(planned) || calendar.makeUpDays().containsKey(planned);
        return madeUpOn.getOrDefault(planned, off ? List.of() : List.of(planned)).stream()
                .map(day -> span(day, time))
                .toList();
    }

    private Span span(LocalDate day, Time time) {
        List<BellTimes.Bell> bells = bellsOn(day).periods();
        List<BellTimes.Bell> used = bells.size() < time.lastPeriod() ? standard.periods() : bells;
        return new Span(
                day.atTime(used.get(time.firstPeriod() - 1).start())
                        .atZone(calendar.zone())
                        .toInstant(),
                day.atTime(used.get(time.lastPeriod() - 1).end())
                        .atZone(calendar.zone())
                        .toInstant());
    }

    /** The times that began last; before any has begun, the first. */
    private BellTimes bellsOn(LocalDate day) {
        Comparator<BellTimes> byStart = Comparator.comparing(TermDates::start);
        return calendar.bellTimes().stream()
                .filter(times -> !start(times).isAfter(day))
                .max(byStart)
                .or(() -> calendar.bellTimes().stream().min(byStart))
                .orElse(standard);
    }

    private static LocalDate start(BellTimes times) {
        return Objects.requireNonNullElse(times.from(), LocalDate.MIN);
    }
}
