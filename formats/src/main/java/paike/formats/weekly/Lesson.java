package paike.formats.weekly;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paike.core.model.Placement;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;

/**
 * A subject at one time and place, with the names that a reader needs.
 *
 * @param room null if it needs none
 */
public record Lesson(
        String subject,
        String course,
        Weeks weeks,
        Time time,
        List<Owner> teachers,
        List<Owner> smallClasses,
        @Nullable Owner room)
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
                term.room(place.room()).map(Perspective::owner).orElse(null));
    }

    int firstWeek() {
        return weeks.stream().findFirst().orElse(0);
    }
}
