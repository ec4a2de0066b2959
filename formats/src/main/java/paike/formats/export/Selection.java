package paike.formats.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.text.BadValueException;
import paike.core.text.Message;
import paike.formats.value.Texts;
import paike.formats.weekly.Directory;
import paike.formats.weekly.Lesson;
import paike.formats.weekly.Owner;

/**
 * The timetables in a scope.
 *
 * @param agendas by name; an owner without lessons is there only if asked for alone
 * @param lessons each lesson once; for all, also those that have no class, teacher or room to stand under
 */
record Selection(Scope scope, List<Agenda> agendas, List<Lesson> lessons) {
    /** One small class, teacher or room, with its lessons. */
    record Agenda(Owner owner, List<Lesson> lessons) {}

    static Selection of(Term term, List<Placement> timetable, Scope scope) {
        Map<String, List<Placement>> byOwner = new HashMap<>();
        for (Placement placement : timetable) {
            for (String key :
                    scope.by().keysOf(term.subject(placement.subject()).orElseThrow(), placement)) {
                byOwner.computeIfAbsent(key, unused -> new ArrayList<>()).add(placement);
            }
        }
        List<Owner> everyone = new Directory(term, timetable, scope.by()).search("");
        List<Owner> owners = scope.owner().isEmpty()
                ? everyone.stream()
                        .filter(owner -> byOwner.containsKey(owner.key()))
                        .filter(owner -> belongs(term, scope, owner, byOwner.getOrDefault(owner.key(), List.of())))
                        .toList()
                : List.of(named(everyone, scope));
        List<Agenda> agendas = owners.stream()
                .map(owner -> new Agenda(owner, Lesson.of(term, byOwner.getOrDefault(owner.key(), List.of()))))
                .toList();
        if (scope.owner().isEmpty() && scope.department().isEmpty()) {
            return new Selection(scope, agendas, Lesson.of(term, timetable));
        }
        if (agendas.isEmpty()) {
            throw new BadValueException("export.emptyDepartment", scope.department());
        }
        return new Selection(
                scope,
                agendas,
                agendas.stream()
                        .flatMap(agenda -> agenda.lessons().stream())
                        .distinct()
                        .toList());
    }

    private static Owner named(List<Owner> everyone, Scope scope) {
        List<Owner> found = everyone.stream()
                .filter(owner -> owner.key().equals(scope.owner()))
                .toList();
        if (found.isEmpty()) {
            found = everyone.stream()
                    .filter(owner -> owner.name().equals(scope.owner()))
                    .toList();
        }
        if (found.size() > 1) {
            throw new BadValueException(
                    "input.whichTarget",
                    scope.owner(),
                    Texts.some(found.stream().map(Owner::key).toList(), 5));
        }
        if (found.isEmpty()) {
            throw new BadValueException(
                    "export.unknownOwner",
                    Message.of("export.owner." + scope.by().id()),
                    scope.owner());
        }
        return found.get(0);
    }

    private static boolean belongs(Term term, Scope scope, Owner owner, List<Placement> placements) {
        String own = switch (scope.by()) {
            case CLASS -> term.smallClass(owner.key()).orElseThrow().department();
            case TEACHER -> term.teacher(owner.key()).orElseThrow().department();
            case ROOM -> "";
        };
        if (scope.department().isEmpty() || !own.isEmpty()) {
            return scope.department().isEmpty() || own.equals(scope.department());
        }
        return placements.stream()
                .anyMatch(placement -> term.subject(placement.subject())
                        .orElseThrow()
                        .department()
                        .equals(scope.department()));
    }
}
