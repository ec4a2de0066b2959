package paike.web.api.published;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import paike.core.dated.TermDates;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.TermCalendar;

@Schema(name = "PublishedCalendar", description = "What turns a meeting's weeks and periods into dates and times")
public record CalendarJson(
        LocalDate firstMonday,
        String timeZone,
        List<LocalDate> holidays,
        List<FollowingDayJson> makeUpDays,

        @Schema(description = "Each holds until the next begins")
        List<BellsJson> bellTimes) {

    @Schema(name = "PublishedMakeUpDay", description = "A date that takes the lessons of another in place of its own")
    public record FollowingDayJson(LocalDate date, LocalDate follows) {}

    @Schema(name = "PublishedBellTimes", description = "When each period begins and ends, period 1 first")
    public record BellsJson(LocalDate from, List<LocalTime> starts, List<LocalTime> ends) {}

    static CalendarJson of(Config config) {
        TermCalendar calendar = config.calendar();
        TermDates dates = new TermDates(config);
        Set<LocalDate> starts = new TreeSet<>(Set.of(dates.dateOf(1, 1)));
        calendar.bellTimes().stream()
                .flatMap(times -> Stream.ofNullable(times.from()))
                .forEach(starts::add);
        return new CalendarJson(
                dates.dateOf(1, 1),
                calendar.zone().getId(),
                calendar.holidays().stream().sorted().toList(),
                new TreeMap<>(calendar.makeUpDays())
                        .entrySet().stream()
                                .map(day -> new FollowingDayJson(day.getKey(), day.getValue()))
                                .toList(),
                starts.stream()
                        .map(from -> bells(from, dates.bellsOn(from).periods()))
                        .toList());
    }

    private static BellsJson bells(LocalDate from, List<BellTimes.Bell> bells) {
        return new BellsJson(
                from,
                bells.stream().map(BellTimes.Bell::start).toList(),
                bells.stream().map(BellTimes.Bell::end).toList());
    }
}
