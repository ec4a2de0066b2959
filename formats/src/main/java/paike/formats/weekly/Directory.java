package paike.formats.weekly;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import paike.core.model.Placement;
import paike.core.model.Term;

/** A timetable's small classes, teachers or rooms: those with lessons first, and then by name, Chinese in pinyin order. */
public final class Directory {

    private final List<Owner> owners;

    private record Entry(boolean idle, CollationKey name, Owner owner) {}

    public Directory(Term term, List<Placement> placements, Perspective perspective) {
        Set<String> busy = new HashSet<>();
        for (Placement placement : placements) {
            busy.addAll(perspective.keysOf(term.subject(placement.subject()).orElseThrow(), placement));
        }
        Collator collator = Collator.getInstance(Locale.SIMPLIFIED_CHINESE);
        owners = perspective
                .ownersIn(term)
                .map(owner -> new Entry(!busy.contains(owner.key()), collator.getCollationKey(owner.name()), owner))
                .sorted(Comparator.comparing(Entry::idle).thenComparing(Entry::name))
                .map(Entry::owner)
                .toList();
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
