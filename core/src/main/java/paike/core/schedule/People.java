package paike.core.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paike.core.model.Party;
import paike.core.model.Subject;

/** The teachers and small classes of a {@link Problem}, in one numbering: a <em>person</em> is either. */
public final class People {

    private final Map<Party, Integer> numbers = new HashMap<>();
    private final List<Party> parties = new ArrayList<>();
    private final int[][] teachers;
    private final int[][] smallClasses;
    private final int[][] everyone;
    private final int[][] meetings;

    People(Subject[] subjectOfMeeting) {
        int size = subjectOfMeeting.length;
        teachers = new int[size][];
        smallClasses = new int[size][];
        everyone = new int[size][];
        for (int m = 0; m < size; m++) {
            Subject subject = subjectOfMeeting[m];
            teachers[m] = number(Party.Kind.TEACHER, subject.teachers());
            smallClasses[m] = number(Party.Kind.SMALL_CLASS, subject.smallClasses());
            everyone[m] = IntStream.concat(IntStream.of(smallClasses[m]), IntStream.of(teachers[m]))
                    .toArray();
            if (everyone[m].length == 0) {
                // Any person keeps a subject's meetings apart. Where there is none, the subject stands in for one.
                everyone[m] = number(Party.Kind.SUBJECT, List.of(subject.code()));
            }
        }
        List<IntStream.Builder> attended = new ArrayList<>();
        numbers.forEach((party, number) -> attended.add(IntStream.builder()));
        for (int m = 0; m < size; m++) {
            for (int person : everyone[m]) {
                attended.get(person).add(m);
            }
        }
        meetings = attended.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
    }

    private int[] number(Party.Kind kind, List<String> keys) {
        return keys.stream()
                .mapToInt(key -> numbers.computeIfAbsent(new Party(kind, key), this::enrol))
                .toArray();
    }

    private int enrol(Party party) {
        parties.add(party);
        return parties.size() - 1;
    }

    public Party party(int person) {
        return parties.get(person);
    }

    public int count() {
        return meetings.length;
    }

    /** All who attend a meeting; never empty. */
    public int[] of(int meeting) {
        return everyone[meeting];
    }

    public int[] teachersOf(int meeting) {
        return teachers[meeting];
    }

    public int[] smallClassesOf(int meeting) {
        return smallClasses[meeting];
    }

    public int[] meetingsOf(int person) {
        return meetings[person];
    }
}
