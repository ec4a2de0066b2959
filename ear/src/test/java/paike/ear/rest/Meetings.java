package paike.ear.rest;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Bodies for the routes that edit a draft. Every meeting has two periods. */
final class Meetings {

    private Meetings() {}

    static Map<String, Object> time(int day, int first) {
        return Map.of("day", day, "firstPeriod", first, "lastPeriod", first + 1);
    }

    static Map<String, Object> meeting(String subject, String weeks, int day, int first, String room) {
        return Map.of("subject", subject, "weeks", weeks, "time", time(day, first), "room", room);
    }

    static Map<String, Object> move(Map<String, Object> meeting, int day, int first, String room) {
        return Map.of("moves", List.of(Map.of("meeting", meeting, "time", time(day, first), "room", room)));
    }

    /** The rows of a timetable's file, each as {@code subject weeks day first room}. */
    static List<String> rows(Office office, String timetable) throws IOException {
        return office.scheduler
                .get(timetable + "/timetable.csv")
                .body()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> String.join(" ", cells[0], cells[4], cells[5], cells[6], cells[8]))
                .toList();
    }
}
