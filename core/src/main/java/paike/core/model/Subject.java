package paike.core.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;

/**
 * One course for one class (科目, 教学班). Text that is not known is empty.
 *
 * @param teachers their {@linkplain Teacher#key keys}; may be empty
 * @param smallClasses their codes; empty for an elective
 * @param ownHeadCount null to use the sum of its small classes; see {@link Term#headCount}
 * @param parts its hours, which add up even where their weeks overlap
 * @param scheduled false for a subject that is kept but has no hours to schedule
 * @param fixedTimes times that its meetings must take (指定时间); meetings beyond those are free
 */
public record Subject(
        String code,
        String course,
        String courseCode,
        double credit,
        List<String> teachers,
        List<String> smallClasses,
        @Nullable Integer ownHeadCount,
        List<Part> parts,
        boolean scheduled,
        RoomNeed roomNeed,
        List<Time> fixedTimes,
        String department)
        implements Serializable {

    public Subject {
        teachers = teachers.stream().distinct().toList();
        smallClasses = smallClasses.stream().distinct().toList();
        parts = List.copyOf(parts);
        fixedTimes = fixedTimes.stream().distinct().toList();
    }

    /** A subject of which only the code is known. */
    public static Subject blank(String code) {
        return new Subject(code, "", "", 0, List.of(), List.of(), null, List.of(), true, RoomNeed.ANY, List.of(), "");
    }

    /** The parts that a timetable must hold. */
    public List<Part> scheduledParts() {
        return scheduled ? parts : List.of();
    }

    /** The periods that a timetable must hold, over the whole term. */
    public int periods() {
        return scheduledParts().stream().mapToInt(Part::periods).sum();
    }

    /** Those who cannot be in two of its meetings at once: its teachers, its small classes and the subject itself. */
    public List<Party> people() {
        List<Party> people = new ArrayList<>();
        teachers.forEach(key -> people.add(new Party(Party.Kind.TEACHER, key)));
        smallClasses.forEach(key -> people.add(new Party(Party.Kind.SMALL_CLASS, key)));
        people.add(new Party(Party.Kind.SUBJECT, code));
        return people;
    }

    /** The same subject, with other demands on time and room. */
    public Subject with(List<Part> otherParts, RoomNeed otherNeed, List<Time> otherFixedTimes) {
        return new Subject(
                code,
                course,
                courseCode,
                credit,
                teachers,
                smallClasses,
                ownHeadCount,
                otherParts,
                scheduled,
                otherNeed,
                otherFixedTimes,
                department);
    }

    /** The same subject, with other teachers and small classes. */
    public Subject withPeople(List<String> otherTeachers, List<String> otherClasses) {
        return new Subject(
                code,
                course,
                courseCode,
                credit,
                otherTeachers,
                otherClasses,
                ownHeadCount,
                parts,
                scheduled,
                roomNeed,
                fixedTimes,
                department);
    }

    /** Its course and code. */
    public Message describe() {
        return Message.of("model.subject", course, code);
    }
}
