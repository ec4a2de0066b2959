package paike.formats.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names for tabs or files that differ by more than their case. */
public final class UniqueNames {
    private final int longest;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    /** The length is in Java's chars. */
    public UniqueNames(int longest) {
        this.longest = longest;
    }

    /** The wanted name, shortened, and numbered if it is taken. */
    public String take(String wanted) {
        String first = cut(wanted, longest);
        String name = first;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            String number = " (" + (copies.merge(first, 1, Integer::sum) + 1) + ")";
            name = cut(wanted, longest - number.length()) + number;
        }
        return name;
    }

    private static String cut(String text, int length) {
        int end = Math.min(length, text.length());
        return text.substring(0, end > 0 && Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end);
    }
}
