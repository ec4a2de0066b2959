package paike.ejb.terms;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import paike.core.model.Room;
import paike.core.model.SmallClass;
import paike.core.model.Subject;
import paike.core.model.Teacher;
import paike.core.model.TeachingClass;
import paike.core.model.Term;
import paike.core.model.Wish;
import paike.db.term.ClassRow;
import paike.db.term.ConfigRow;
import paike.db.term.RoomRow;
import paike.db.term.SmallClassRow;
import paike.db.term.SubjectRow;
import paike.db.term.TeacherRow;
import paike.db.term.TermRow;
import paike.db.term.WishRow;

/**
 * All rows of one term, loaded by a fixed number of queries and good for one transaction. This is the only writer of a
 * term's tables, so the derived ones always agree with the rest.
 */
public final class StoredTerm {

    private static final List<String> SUBJECT_LISTS =
            List.of("r.teachers", "r.smallClasses", "r.parts", "r.fixedTimes");

    private final EntityManager entities;
    private final ConfigRow config;
    private final StoredTable<RoomRow> rooms;
    private final StoredTable<SmallClassRow> smallClasses;
    private final StoredTable<TeacherRow> teachers;
    private final StoredTable<ClassRow> classes;
    private final StoredTable<SubjectRow> subjects;
    private final List<WishRow> wishes;
    private final Term term;

    StoredTerm(EntityManager entities, ConfigRow config) {
        this.entities = entities;
        this.config = config;
        rooms = new StoredTable<>(entities, query(RoomRow.class).getResultList());
        smallClasses = new StoredTable<>(entities, query(SmallClassRow.class).getResultList());
        teachers = new StoredTable<>(entities, query(TeacherRow.class).getResultList());
        classes = new StoredTable<>(entities, query(ClassRow.class).getResultList());
        TypedQuery<SubjectRow> withLists = query(SubjectRow.class);
        SUBJECT_LISTS.forEach(list -> withLists.setHint("eclipselink.batch", list));
        subjects = new StoredTable<>(entities, withLists.getResultList());
        wishes = query(WishRow.class).getResultList();
        term = new Term(
                config.toModel(),
                rooms.rows().stream().map(RoomRow::toModel).toList(),
                smallClasses.rows().stream().map(SmallClassRow::toModel).toList(),
                teachers.rows().stream().map(TeacherRow::toModel).toList(),
                subjects.rows().stream().map(SubjectRow::toModel).toList(),
                wishes.stream().map(WishRow::toModel).toList());
    }

    private <R extends TermRow> TypedQuery<R> query(Class<R> table) {
        return entities.createQuery(
                        "select r from " + table.getSimpleName() + " r where r.config = :config order by r.id", table)
                .setParameter("config", config);
    }

    /** The term as it was loaded. */
    public Term term() {
        return term;
    }

    /** Makes the rows those of another term, touching only what differs. Call it at most once. */
    public void replaceBy(Term next) {
        if (next.equals(term)) {
            return;
        }
        boolean configChanged = !next.config().equals(term.config());
        List<Subject> changed = next.subjects().stream()
                .filter(subject -> !term.subject(subject.code()).equals(Optional.of(subject)))
                .toList();

        // Three rounds, because keys and references fix an order: old links go, rows come, and rows go that nothing
        // names.
        if (configChanged) {
            config.clearLists();
        }
        changed.stream()
                .filter(subject -> term.subject(subject.code()).isPresent())
                .forEach(subject -> subjects.get(subject.code()).clearLists());
        subjects.keepOnly(code -> next.subject(code).isPresent());
        entities.flush();

        if (configChanged) {
            config.fill(next.config());
        }
        putRoomsAndPeople(next);
        Set<String> classCodes = putClasses(next);
        putSubjects(next, changed);
        putWishes(next.wishes());
        config.noteDataChanged();
        entities.flush();

        classes.keepOnly(classCodes::contains);
        rooms.keepOnly(code -> next.room(code).isPresent());
        teachers.keepOnly(key -> next.teacher(key).isPresent());
        smallClasses.keepOnly(code -> next.smallClass(code).isPresent());
        entities.flush();
    }

    private void putRoomsAndPeople(Term next) {
        for (Room room : next.rooms()) {
            rooms.put(room.code(), code -> new RoomRow(config, code), row -> row.fill(room));
        }
        for (SmallClass smallClass : next.smallClasses()) {
            smallClasses.put(smallClass.code(), code -> new SmallClassRow(config, code), row -> row.fill(smallClass));
        }
        for (Teacher teacher : next.teachers()) {
            teachers.put(teacher.key(), key -> new TeacherRow(config, key), row -> row.fill(teacher));
        }
    }

    private Set<String> putClasses(Term next) {
        Set<String> codes = new HashSet<>();
        for (TeachingClass teachingClass : next.classes()) {
            List<String> members = teachingClass.smallClasses();
            String code = ClassRow.codeOf(members);
            classes.put(
                    code, unused -> new ClassRow(config, smallClasses.get(members)), row -> row.fill(teachingClass));
            codes.add(code);
        }
        return codes;
    }

    private void putSubjects(Term next, List<Subject> changed) {
        for (Subject subject : changed) {
            subjects.put(
                    subject.code(),
                    code -> new SubjectRow(config, code),
                    row -> row.fill(
                            subject, teachers.get(subject.teachers()), smallClasses.get(subject.smallClasses())));
        }
        for (Subject subject : next.subjects()) {
            List<String> members = subject.smallClasses();
            ClassRow itsClass = members.isEmpty() ? null : classes.get(ClassRow.codeOf(members));
            subjects.get(subject.code()).derive(itsClass, next.headCount(subject));
        }
    }

    /** Wishes have no code, and their order is that of their ids: those from the first difference on are replaced. */
    private void putWishes(List<Wish> next) {
        int same = 0;
        while (same < Math.min(wishes.size(), next.size())
                && wishes.get(same).toModel().equals(next.get(same))) {
            same++;
        }
        wishes.subList(same, wishes.size()).forEach(entities::remove);
        next.subList(same, next.size()).forEach(wish -> entities.persist(new WishRow(config, wish)));
    }
}
