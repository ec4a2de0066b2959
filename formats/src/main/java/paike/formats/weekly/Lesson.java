package paike.formats.weekly;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paike.core.dated.DatedLesson;
import paike.core.dated.DatedTimetable;
import paike.core.dated.Label;
import paike.core.dated.PublishedMeeting;
import paike.core.dated.Teaching;
import paike.core.model.Placement;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;

/**
 * A subject at one time and place, with the names that a reader needs.
 *
 * @param room null if it needs none
 * @param dated the one lesson that this is; null if it stands for all of its weeks
 */
public record Lesson(
        String subject,
        String course,
        Weeks weeks,
        Time time,
        List<Owner> teachers,
        List<Owner> smallClasses,
        @Nullable Owner room,
        @Nullable DatedLesson dated)
        implements Serializable {

    private record Place(String subject, Time time, String room) {}

    /** One owner's lessons that are held in any of the given weeks. Placements that differ only in weeks become one. */
    public static List<Lesson> of(
            Term term, List<Placement> placements, Perspective perspective, String key, Weeks shown) {
        List<Placement> own = placements.stream()
                .filter(placement -> perspective
                        .keysOf(term.subject(placement.subject()).orElseThrow(), placement)
                        .contains(key))
                .toList();
        return of(term, own).stream()
                .filter(lesson -> lesson.weeks().overlaps(shown))
                .toList();
    }

    /** The lessons of all these placements. */
    public static List<Lesson> of(Term term, List<Placement> placements) {
        Map<Place, Weeks> weeksByPlace = new LinkedHashMap<>();
        for (Placement placement : placements) {
            Place place = new Place(placement.subject(), placement.time(), placement.room());
            weeksByPlace.merge(place, placement.weeks(), Weeks::union);
        }
        return weeksByPlace.entrySet().stream()
                .map(entry -> at(term, entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Lesson at(Term term, Place place, Weeks weeks) {
        Subject subject = term.subject(place.subject()).orElseThrow();
        return new Lesson(
                subject.code(),
                subject.course(),
                weeks,
                place.time(),
                term.teachersOf(subject).stream().map(Perspective::owner).toList(),
                subject.smallClasses().stream()
                        .map(code -> Perspective.owner(term.smallClass(code).orElseThrow()))
                        .toList(),
                term.room(place.room()).map(Perspective::owner).orElse(null),
                null);
    }

    /** The weekly pattern, without the dated changes. */
    public static List<Lesson> of(DatedTimetable timetable) {
        Map<Lesson, Weeks> weeks = new LinkedHashMap<>();
        for (PublishedMeeting meeting : timetable.meetings()) {
            weeks.merge(
                    of(meeting.teaching(), Weeks.NONE, meeting.time(), meeting.room(), null),
                    meeting.weeks(),
                    Weeks::union);
        }
        return weeks.entrySet().stream()
                .map(entry -> entry.getKey().in(entry.getValue()))
                .toList();
    }

    /** One lesson, on its own day of the week. */
    public static Lesson of(DatedLesson lesson) {
        return of(
                lesson.teaching(),
                Weeks.NONE,
                lesson.sitting().time(),
                lesson.sitting().room(),
                lesson);
    }

    private static Lesson of(Teaching teaching, Weeks weeks, Time time, Label room, @Nullable DatedLesson dated) {
        return new Lesson(
                teaching.subject(),
                teaching.course(),
                weeks,
                time,
                teaching.teachers().stream()
                        .map(teacher -> Owner.of(teacher.key(), teacher.name()))
                        .toList(),
                teaching.smallClasses().stream()
                        .map(code -> Owner.of(code, code))
                        .toList(),
                room.isNone() ? null : Owner.of(room.key(), room.name()),
                dated);
    }

    private Lesson in(Weeks other) {
        return new Lesson(subject, course, other, time, teachers, smallClasses, room, dated);
    }

    /** Those in whose grids it stands. */
    public List<Owner> owners(Perspective perspective) {
        return switch (perspective) {
            case CLASS -> smallClasses;
            case TEACHER -> teachers;
            case ROOM -> room == null ? List.of() : List.of(room);
        };
    }

    public boolean belongsTo(Perspective perspective, String key) {
        return owners(perspective).stream().anyMatch(owner -> owner.key().equals(key));
    }

    int firstWeek() {
        return weeks.stream().findFirst().orElse(0);
    }
}
