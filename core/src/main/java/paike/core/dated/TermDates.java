package paike.core.dated;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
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
import paike.core.text.BadValueException;

/** Turns weeks, days and periods into dates and moments, by the term's calendar. */
public final class TermDates {

    private static final int DAYS_A_WEEK = 7;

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
            throw new BadValueException("dated.noFirstMonday");
        }
        firstMonday = monday;
        standard = BellTimes.standard(config.grid());
        new TreeMap<>(calendar.makeUpDays())
                .forEach((day, follows) -> madeUpOn.computeIfAbsent(follows, key -> new ArrayList<>())
                        .add(day));
    }

    public LocalDate dateOf(int week, int day) {
        return firstMonday.plusWeeks(week - 1L).plusDays(day - 1L);
    }

    /** The date's week; 0 or less before the term. */
    public int weekOf(LocalDate date) {
        return (int) Math.floorDiv(ChronoUnit.DAYS.between(firstMonday, date), DAYS_A_WEEK) + 1;
    }

    public LocalDate dateAt(Instant moment) {
        return LocalDate.ofInstant(moment, calendar.zone());
    }

    /**
     * When a day's lessons are really held: on that day, on the make-up day that takes them, or, on a holiday or a day
     * that follows another, not at all.
     */
    public List<LocalDate> heldOn(LocalDate planned) {
        boolean off =
                calendar.holidays().contains(planned) || calendar.makeUpDays().containsKey(planned);
        return madeUpOn.getOrDefault(planned, off ? List.of() : List.of(planned));
    }

    /** The day of the pattern that a date follows: itself, unless it is a make-up day. */
    public LocalDate followedOn(LocalDate date) {
        return calendar.makeUpDays().getOrDefault(date, date);
    }

    public boolean isHoliday(LocalDate date) {
        return calendar.holidays().contains(date) && !calendar.makeUpDays().containsKey(date);
    }

    /** A period that the day no longer has, in a week taught on an earlier grid, counts as the last. */
    public Span span(LocalDate day, int firstPeriod, int lastPeriod) {
        List<BellTimes.Bell> bells = bellsOn(day).periods();
        return new Span(
                moment(day, bells.get(Math.min(firstPeriod, bells.size()) - 1).start()),
                moment(day, bells.get(Math.min(lastPeriod, bells.size()) - 1).end()));
    }

    public Span span(Sitting sitting) {
        return span(sitting.date(), sitting.firstPeriod(), sitting.lastPeriod());
    }

    private Instant moment(LocalDate day, LocalTime time) {
        return day.atTime(time).atZone(calendar.zone()).toInstant();
    }

    /** The times that began last; before any has begun, the first. Times too few for the day give way to the standard. */
    public BellTimes bellsOn(LocalDate day) {
        Comparator<BellTimes> byStart = Comparator.comparing(TermDates::start);
        return calendar.bellTimes().stream()
                .filter(times -> !start(times).isAfter(day))
                .max(byStart)
                .or(() -> calendar.bellTimes().stream().min(byStart))
                .filter(times -> times.periods().size() >= standard.periods().size())
                .orElse(standard);
    }

    private static LocalDate start(BellTimes times) {
        return Objects.requireNonNullElse(times.from(), LocalDate.MIN);
    }
}
