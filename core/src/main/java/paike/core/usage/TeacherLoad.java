package paike.core.usage;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Grid;
import paike.core.model.Placement;
import paike.core.model.Teacher;
import paike.core.model.Term;

/**
 * How much one teacher teaches.
 *
 * @param periods over the whole term
 * @param weekPeriods in their fullest week
 * @param dayPeriods on their fullest day
 * @param days the most on which they teach in one week
 */
public record TeacherLoad(Teacher teacher, int periods, int weekPeriods, int dayPeriods, int days)
        implements Serializable {

    /** Of each teacher who has a lesson, the fullest week first. */
    public static List<TeacherLoad> of(Term term, List<Placement> timetable) {
        Map<Teacher, List<Placement>> rows = new LinkedHashMap<>();
        for (Placement row : timetable) {
            term.subject(row.subject()).stream()
                    .flatMap(subject -> term.teachersOf(subject).stream())
                    .forEach(teacher -> rows.computeIfAbsent(teacher, key -> new ArrayList<>())
                            .add(row));
        }
        return rows.entrySet().stream()
                .map(own -> of(own.getKey(), own.getValue()))
                .sorted(Comparator.comparingInt(TeacherLoad::weekPeriods)
                        .thenComparingInt(TeacherLoad::periods)
                        .reversed())
                .toList();
    }

    private static TeacherLoad of(Teacher teacher, List<Placement> rows) {
        int weekPeriods = 0;
        int dayPeriods = 0;
        int days = 0;
        int last = rows.stream().mapToInt(row -> row.weeks().last()).max().orElse(0);
        for (int week = 1; week <= last; week++) {
            int[] byDay = new int[Grid.MAX_DAYS];
            int inWeek = 0;
            int taught = 0;
            for (Placement row : rows) {
                if (row.weeks().contains(week)) {
                    int day = row.time().day() - 1;
                    byDay[day] += row.time().length();
                    inWeek += row.time().length();
                    taught |= 1 << day;
                    dayPeriods = Math.max(dayPeriods, byDay[day]);
                }
            }
            weekPeriods = Math.max(weekPeriods, inWeek);
            days = Math.max(days, Integer.bitCount(taught));
        }
        return new TeacherLoad(
                teacher, rows.stream().mapToInt(Placement::periods).sum(), weekPeriods, dayPeriods, days);
    }
}
