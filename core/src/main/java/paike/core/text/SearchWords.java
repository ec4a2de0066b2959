package paike.core.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** What someone has typed to find a row. A Chinese keyboard may type full-width letters, digits and spaces. */
public final class SearchWords {
    private final List<String> words;

    public SearchWords(String typed) {
        words = List.of(fold(typed).strip().split("\\s+"));
    }

    /** Whether each word occurs in the text, in whatever case and width. */
    public boolean occurIn(String text) {
        return words.stream().allMatch(fold(text)::contains);
    }

    /** The text without its differences of case and width. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
