package paike.formats.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import paike.core.model.Party;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.RoomNeed;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.formats.input.References;

/** Lets everything that refers to a row follow it to another name. */
final class Renaming {
    private Renaming() {}

    static Term teacher(Term term, String key, Teacher now) {
        UnaryOperator<String> renamed = each -> each.equals(key) ? now.key() : each;
        return rebuilt(
                term,
                Party.Kind.TEACHER,
                renamed,
                term.smallClasses(),
                term.teachers().stream()
                        .map(each -> each.key().equals(key)
                                ? new Teacher(now.staffNumber(), now.name(), each.department(), each.email())
                                : each)
                        .toList(),
                subject -> subject.withPeople(
                        subject.teachers().stream().map(renamed).toList(), subject.smallClasses()));
    }

    static Term smallClass(Term term, String code, String now) {
        UnaryOperator<String> renamed = each -> each.equals(code) ? now : each;
        return rebuilt(
                term,
                Party.Kind.SMALL_CLASS,
                renamed,
                term.smallClasses().stream()
                        .map(each -> new SmallClass(renamed.apply(each.code()), each.size(), each.department()))
                        .toList(),
                term.teachers(),
                subject -> subject.withPeople(
                        subject.teachers(),
                        subject.smallClasses().stream().map(renamed).toList()));
    }

    /** A subject that named a room by a name that the room has lost names it by its code. */
    static Term followRooms(Term before, Term after) {
        RoomCatalog earlier = new RoomCatalog(before.rooms());
        RoomCatalog later = new RoomCatalog(after.rooms());
        return after.withSubjects(after.subjects().stream()
                .map(subject -> {
                    RoomNeed need = subject.roomNeed();
                    List<Room> meant = earlier.named(need.room());
                    if (meant.size() != 1 || !later.named(need.room()).isEmpty()) {
                        return subject;
                    }
                    RoomNeed byCode = new RoomNeed(
                            need.type(),
                            need.campus(),
                            need.building(),
                            meant.get(0).code());
                    return subject.with(subject.parts(), byCode, subject.fixedTimes());
                })
                .toList());
    }

    /** All at once, since a term brings back whatever teacher or class its subjects still name. */
    private static Term rebuilt(
            Term term,
            Party.Kind kind,
            UnaryOperator<String> renamed,
            List<SmallClass> classes,
            List<Teacher> teachers,
            UnaryOperator<Subject> following) {
        Term rows = new Term(
                        term.config(),
                        term.rooms(),
                        classes,
                        teachers,
                        term.subjects().stream().map(following).toList(),
                        term.wishes())
                .withRules(term.rules());
        return References.retarget(
                rows, party -> Optional.of(party.kind() == kind ? renamed.apply(party.key()) : party.key()));
    }
}
