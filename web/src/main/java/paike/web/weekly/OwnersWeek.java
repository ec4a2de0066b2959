package paike.web.weekly;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.report.Unplaced;
import paike.ejb.timetables.TimetableContent;
import paike.formats.weekly.Lesson;
import paike.formats.weekly.Owner;
import paike.formats.weekly.Perspective;
import paike.formats.weekly.WeeklyGrid;

/**
 * What one small class, teacher or room has in the weeks shown.
 *
 * @param courses all of the term's, so that each keeps its place from week to week
 * @param missing their meetings that the timetable lacks
 */
public record OwnersWeek(
        Owner owner, WeeklyGrid grid, long subjects, int periods, List<String> courses, List<Missing> missing)
        implements Serializable {

    private static final int TINTS = 8;

    public record Missing(String course, Unplaced meeting) implements Serializable {}

    static OwnersWeek of(TimetableContent content, List<Unplaced> unplaced, Perspective by, Owner owner, Weeks shown) {
        Term term = content.term();
        List<Lesson> lessons = Lesson.of(term, content.placements(), by, owner.key(), shown);
        List<Missing> missing = new ArrayList<>();
        for (Unplaced meeting : unplaced) {
            Subject subject = term.subject(meeting.subject()).orElseThrow();
            if (meeting.weeks().overlaps(shown) && by.keysOf(subject).contains(owner.key())) {
                missing.add(new Missing(subject.course(), meeting));
            }
        }
        return new OwnersWeek(
                owner,
                WeeklyGrid.of(term.grid(), lessons),
                lessons.stream().map(Lesson::subject).distinct().count(),
                lessons.stream()
                        .mapToInt(lesson -> lesson.time().length()
                                * lesson.weeks().intersection(shown).count())
                        .sum(),
                Lesson.of(term, content.placements(), by, owner.key(), Weeks.ALL).stream()
                        .map(Lesson::course)
                        .distinct()
                        .sorted()
                        .toList(),
                missing);
    }

    /** Which colour a lesson has: one for each course, as far as they go. */
    public int tint(Lesson lesson) {
        return courses.indexOf(lesson.course()) % TINTS;
    }
}
