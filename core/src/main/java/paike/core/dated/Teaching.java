package paike.core.dated;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import paike.core.model.Party;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.text.Message;

/** Who teaches what to whom. It is a copy, so that past weeks keep their teacher when the subject gets another. */
public record Teaching(
        String subject,
        String course,
        String courseCode,
        String department,
        List<Label> teachers,
        List<String> smallClasses)
        implements Serializable {

    public Teaching {
        teachers = List.copyOf(teachers);
        smallClasses = List.copyOf(smallClasses);
    }

    public static Teaching of(Term term, Subject subject) {
        return new Teaching(
                subject.code(),
                subject.course(),
                subject.courseCode(),
                subject.department(),
                term.teachersOf(subject).stream().map(Label::of).toList(),
                subject.smallClasses());
    }

    public Teaching by(List<Label> others) {
        return new Teaching(subject, course, courseCode, department, others, smallClasses);
    }

    /** Everyone and everything that a lesson in this room keeps busy. */
    public List<Party> parties(Label room) {
        List<Party> parties = new ArrayList<>();
        teachers.forEach(teacher -> parties.add(new Party(Party.Kind.TEACHER, teacher.key())));
        smallClasses.forEach(code -> parties.add(new Party(Party.Kind.SMALL_CLASS, code)));
        if (!room.isNone()) {
            parties.add(new Party(Party.Kind.ROOM, room.key()));
        }
        parties.add(new Party(Party.Kind.SUBJECT, subject));
        return parties;
    }

    public Message describe() {
        return Message.of("model.subject", course, subject);
    }
}
