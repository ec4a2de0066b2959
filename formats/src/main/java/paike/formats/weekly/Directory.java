package paike.formats.weekly;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import paike.core.dated.DatedTimetable;
import paike.core.model.Placement;
import paike.core.model.Term;

/** A timetable's small classes, teachers or rooms: those with lessons first, and then by name, Chinese in pinyin order. */
public final class Directory {

    private final List<Owner> owners;

    private record Entry(boolean idle, CollationKey name, Owner owner) {}

    public Directory(Term term, List<Placement> placements, Perspective perspective) {
        this(term, perspective, Lesson.of(term, placements));
    }

    /** The term's own, and any others that the lessons name: a teacher of past weeks, or a room that is new. */
    public Directory(Term term, Perspective perspective, List<Lesson> lessons) {
        Map<String, Owner> busy = new HashMap<>();
        lessons.forEach(lesson -> lesson.owners(perspective).forEach(owner -> busy.put(owner.key(), owner)));
        Map<String, Owner> all = new LinkedHashMap<>();
        perspective.ownersIn(term).forEach(owner -> all.put(owner.key(), owner));
        busy.forEach(all::putIfAbsent);
        Collator collator = Collator.getInstance(Locale.SIMPLIFIED_CHINESE);
        owners = all.values().stream()
                .map(owner -> new Entry(!busy.containsKey(owner.key()), collator.getCollationKey(owner.name()), owner))
                .sorted(Comparator.comparing(Entry::idle).thenComparing(Entry::name))
                .map(Entry::owner)
                .toList();
    }

    public static Directory of(Term term, DatedTimetable timetable, Perspective perspective) {
        List<Lesson> lessons = new ArrayList<>(Lesson.of(timetable));
        timetable.changes().forEach(change -> lessons.add(Lesson.of(change.result())));
        return new Directory(term, perspective, lessons);
    }

    public int size() {
        return owners.size();
    }

    public Optional<Owner> first() {
        return owners.stream().findFirst();
    }

    public Optional<Owner> find(String key) {
        return owners.stream().filter(owner -> owner.key().equals(key)).findFirst();
    }

    /** The one so many places further on, going round at either end. */
    public Owner beside(Owner owner, int places) {
        return owners.get(Math.floorMod(owners.indexOf(owner) + places, owners.size()));
    }

    /** Those that match, led by any with exactly that name, so that a short name is never lost among longer ones. */
    public List<Owner> search(String words) {
        return owners.stream()
                .filter(owner -> owner.matches(words))
                .sorted(Comparator.comparing(owner -> !owner.name().equalsIgnoreCase(words.strip())))
                .toList();
    }
}
