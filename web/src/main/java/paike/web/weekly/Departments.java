package paike.web.weekly;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.ejb.timetables.TimetableContent;
import paike.formats.weekly.Perspective;

/** The departments for which a download would hold anything. */
final class Departments {

    private Departments() {}

    /** Whoever has no department of their own, as rooms do not, counts to those of their subjects. */
    static List<String> in(TimetableContent content, Perspective by) {
        Term term = content.term();
        return content.placements().stream()
                .flatMap(placement -> {
                    Subject subject = term.subject(placement.subject()).orElseThrow();
                    return by.keysOf(subject, placement).stream()
                            .map(key -> own(term, by, key))
                            .map(own -> own.isEmpty() ? subject.department() : own);
                })
                .filter(department -> !department.isEmpty())
                .distinct()
                .sorted(Collator.getInstance(Locale.SIMPLIFIED_CHINESE))
                .toList();
    }

    private static String own(Term term, Perspective by, String key) {
        return switch (by) {
            case CLASS -> term.smallClass(key).orElseThrow().department();
            case TEACHER -> term.teacher(key).orElseThrow().department();
            case ROOM -> "";
        };
    }
}
