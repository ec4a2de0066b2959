package paike.core.model;

import java.io.Serializable;
import java.util.List;

/**
 * A set of small classes taught together (班级): the paper's CLASS table, derived from the subjects.
 *
 * @param smallClasses their codes, sorted
 * @param size the sum of their sizes or, where one is not known, the largest head count of the subjects
 * @param subjects the codes of the subjects that exactly this set takes
 * @param weeklyMeetings the meetings of those subjects in the class's fullest week
 */
public record TeachingClass(List<String> smallClasses, int size, List<String> subjects, int weeklyMeetings)
        implements Serializable {

    public TeachingClass {
        smallClasses = List.copyOf(smallClasses);
        subjects = List.copyOf(subjects);
    }
}
