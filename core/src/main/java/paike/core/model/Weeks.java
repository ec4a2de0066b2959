package paike.core.model;

import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import paike.core.text.BadValueException;

/** A set of teaching weeks. Week 1 is the lowest bit. */
public record Weeks(long bits) implements Serializable {

    public static final int MAX = Long.SIZE;
    public static final Weeks NONE = new Weeks(0);
    public static final Weeks ALL = new Weeks(-1);

    private static final long ODD = 0x5555_5555_5555_5555L;

    public static Weeks of(int... weeks) {
        long bits = 0;
        for (int week : weeks) {
            bits |= bit(week);
        }
        return new Weeks(bits);
    }

    /** Every week from {@code first} to {@code last}, both included. */
    public static Weeks range(int first, int last) {
        if (first > last) {
            throw new BadValueException("model.weeksBackwards", first, last);
        }
        return new Weeks(-bit(first) & ((bit(last) << 1) - 1));
    }

    /** The week that is in most of these sets, the earliest on a tie. */
    public static int busiest(List<Weeks> sets) {
        int[] counts = new int[MAX + 1];
        sets.forEach(set -> set.stream().forEach(week -> counts[week]++));
        int busiest = 1;
        for (int week = 2; week <= MAX; week++) {
            busiest = counts[week] > counts[busiest] ? week : busiest;
        }
        return busiest;
    }

    private static long bit(int week) {
        if (week < 1 || week > MAX) {
            throw new BadValueException("model.weekOutOfRange", week, MAX);
        }
        return 1L << (week - 1);
    }

    public Weeks odd() {
        return new Weeks(bits & ODD);
    }

    public Weeks even() {
        return new Weeks(bits & ~ODD);
    }

    public Weeks union(Weeks other) {
        return new Weeks(bits | other.bits);
    }

    public Weeks intersection(Weeks other) {
        return new Weeks(bits & other.bits);
    }

    public Weeks without(Weeks other) {
        return new Weeks(bits & ~other.bits);
    }

    public boolean overlaps(Weeks other) {
        return (bits & other.bits) != 0;
    }

    public boolean contains(int week) {
        return week >= 1 && week <= MAX && (bits & bit(week)) != 0;
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public int count() {
        return Long.bitCount(bits);
    }

    /** The last week, or 0 if there is none. */
    public int last() {
        return MAX - Long.numberOfLeadingZeros(bits);
    }

    public IntStream stream() {
        return IntStream.rangeClosed(1, last()).filter(this::contains);
    }

    /** The form of the output files: {@code 1-8,11-15(单)}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        int week = 1;
        while (week <= last()) {
            if (contains(week)) {
                week = appendRun(text, week);
            }
            week++;
        }
        return text.toString();
    }

    /** Appends the longest run that starts at {@code first}, and returns its last week. */
    private int appendRun(StringJoiner text, int first) {
        int last = first;
        while (contains(last + 1)) {
            last++;
        }
        if (last > first) {
            text.add(first + "-" + last);
            return last;
        }
        while (contains(last + 2) && !contains(last + 3)) {
            last += 2;
        }
        if (last - first >= 4) {
            text.add(first + "-" + last + (first % 2 == 1 ? "(单)" : "(双)"));
            return last;
        }
        text.add(Integer.toString(first));
        return first;
    }
}
