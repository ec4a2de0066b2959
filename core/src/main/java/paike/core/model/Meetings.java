package paike.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Cuts a subject's hours into meetings. */
public final class Meetings {

    private Meetings() {}

    /** A subject's meetings, longest first, with its fixed times given out. */
    public static List<Meeting> of(Subject subject, Grid grid) {
        Map<Integer, List<Weeks>> layersByLength = new TreeMap<>(Comparator.reverseOrder());
        for (Part part : subject.scheduledParts()) {
            for (int length : part.blocks()) {
                stack(layersByLength.computeIfAbsent(length, key -> new ArrayList<>()), part.weeks());
            }
        }
        List<Meeting> meetings = new ArrayList<>();
        layersByLength.forEach((length, layers) ->
                layers.forEach(weeks -> meetings.add(new Meeting(subject.code(), weeks, length, null))));
        subject.fixedTimes().forEach(time -> pin(meetings, time, grid));
        return meetings;
    }

    /** The meetings, or weeks of meetings, that a timetable lacks. The timetable must keep the hard rules. */
    public static List<Meeting> missingFrom(Term term, List<Placement> timetable) {
        Map<String, List<Placement>> bySubject = timetable.stream().collect(Collectors.groupingBy(Placement::subject));
        Openings openings = new Openings(term);
        List<Meeting> missing = new ArrayList<>();
        for (Subject subject : term.subjects()) {
            List<Meeting> left = of(subject, term.grid());
            bySubject.getOrDefault(subject.code(), List.of()).forEach(row -> strike(left, row));
            left.stream()
                    .filter(meeting -> !meeting.weeks().isEmpty())
                    .map(openings::split)
                    .forEach(missing::addAll);
        }
        return missing;
    }

    /** What is left of some meetings when some weeks are over. */
    public static List<Meeting> after(Weeks past, List<Meeting> meetings) {
        return meetings.stream()
                .map(meeting -> meeting.in(meeting.weeks().without(past)))
                .filter(meeting -> !meeting.weeks().isEmpty())
                .toList();
    }

    /** Takes a row's weeks off the meetings that it serves: one pinned to its time, else one with just its weeks. */
    private static void strike(List<Meeting> left, Placement row) {
        List<Meeting> served = left.stream()
                .filter(meeting -> meeting.length() == row.time().length())
                .filter(meeting -> meeting.pin() == null || row.time().equals(meeting.pin()))
                .sorted(Comparator.comparing((Meeting meeting) -> meeting.pin() == null)
                        .thenComparing(meeting -> !meeting.weeks().equals(row.weeks())))
                .toList();
        Weeks held = row.weeks();
        for (Meeting meeting : served) {
            left.set(left.indexOf(meeting), meeting.in(meeting.weeks().without(held)));
            held = held.without(meeting.weeks());
        }
    }

    /** Adds one block in each week. Layer k holds the weeks with more than k blocks, so a course keeps its time. */
    private static void stack(List<Weeks> layers, Weeks added) {
        Weeks carried = added;
        for (int i = 0; i < layers.size(); i++) {
            Weeks layer = layers.get(i);
            layers.set(i, layer.union(carried));
            carried = layer.intersection(carried);
        }
        if (!carried.isEmpty()) {
            layers.add(carried);
        }
    }

    /** Fills a fixed time from its first period on, so that periods 1-4 take two blocks of two. */
    private static void pin(List<Meeting> meetings, Time fixed, Grid grid) {
        int first = fixed.firstPeriod();
        while (first <= fixed.lastPeriod()) {
            int last = pinAt(meetings, fixed.day(), first, fixed.lastPeriod() - first + 1);
            if (last < first && first == fixed.firstPeriod()) {
                // Every block is longer than the fixed time, which then only says where one starts.
                last = pinAt(meetings, fixed.day(), first, Grid.MAX_PERIODS);
            }
            if (last < first || grid.slotOf(last) < 0) {
                return;
            }
            first = grid.slots().get(grid.slotOf(last)).lastPeriod() + 1;
        }
    }

    /** Pins the longest free meeting that fits, and others in weeks that it leaves. Returns the last period taken. */
    private static int pinAt(List<Meeting> meetings, int day, int first, int longest) {
        Weeks taken = Weeks.NONE;
        int last = first - 1;
        for (int i = 0; i < meetings.size(); i++) {
            Meeting meeting = meetings.get(i);
            if (meeting.pin() == null
                    && meeting.length() <= longest
                    && !meeting.weeks().overlaps(taken)) {
                Time time = new Time(day, first, first + meeting.length() - 1);
                meetings.set(i, new Meeting(meeting.subject(), meeting.weeks(), meeting.length(), time));
                taken = taken.union(meeting.weeks());
                last = Math.max(last, time.lastPeriod());
            }
        }
        return last;
    }
}
