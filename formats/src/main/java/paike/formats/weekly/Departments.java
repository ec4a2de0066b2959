package paike.formats.weekly;

import java.util.List;
import java.util.Optional;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.text.Pinyin;

/** To which department a small class, teacher or room counts. */
public final class Departments {

    private Departments() {}

    /** Whoever has no department of their own, as rooms do not, counts to those of their lessons' subjects. */
    public static String of(Term term, Perspective by, Owner owner, Lesson lesson) {
        Optional<String> own = switch (by) {
            case CLASS -> term.smallClass(owner.key()).map(SmallClass::department);
            case TEACHER -> term.teacher(owner.key()).map(Teacher::department);
            case ROOM -> Optional.empty();
        };
        return own.filter(department -> !department.isEmpty())
                .or(() -> term.subject(lesson.subject()).map(Subject::department))
                .orElse("");
    }

    /** Those to which anyone with a lesson counts, in pinyin order. */
    public static List<String> in(Term term, Perspective by, List<Lesson> lessons) {
        return Pinyin.distinct(lessons.stream()
                .flatMap(lesson -> lesson.owners(by).stream().map(owner -> of(term, by, owner, lesson))));
    }
}
