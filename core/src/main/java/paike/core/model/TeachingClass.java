package paike.core.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    static List<TeachingClass> allOf(Term term) {
        Map<List<String>, List<Subject>> bySet = new LinkedHashMap<>();
        for (Subject subject : term.subjects()) {
            if (!subject.smallClasses().isEmpty()) {
                bySet.computeIfAbsent(subject.smallClasses().stream().sorted().toList(), set -> new ArrayList<>())
                        .add(subject);
            }
        }
        return bySet.entrySet().stream()
                .map(entry -> of(term, entry.getKey(), entry.getValue()))
                .toList();
    }

    private static TeachingClass of(Term term, List<String> set, List<Subject> taken) {
        List<Integer> sizes = set.stream()
                .map(code -> term.smallClass(code).orElseThrow().size())
                .toList();
        int size = sizes.contains(0)
                ? taken.stream().mapToInt(term::headCount).max().orElseThrow()
                : sizes.stream().mapToInt(Integer::intValue).sum();
        int[] meetingsByWeek = new int[Weeks.MAX + 1];
        int fullest = 0;
        for (Subject subject : taken) {
            for (Part part : subject.scheduledParts()) {
                for (int week : part.weeks().stream().toArray()) {
                    meetingsByWeek[week] += part.blocks().size();
                    fullest = Math.max(fullest, meetingsByWeek[week]);
                }
            }
        }
        return new TeachingClass(set, size, taken.stream().map(Subject::code).toList(), fullest);
    }
}
