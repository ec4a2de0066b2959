package paike.core.text;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The order in which a Chinese reader looks for a name. */
public final class Pinyin {
    private Pinyin() {}

    public static Comparator<String> order() {
        return Collator.getInstance(Locale.SIMPLIFIED_CHINESE)::compare;
    }

    /** Each name that is not empty, once and in this order. */
    public static List<String> distinct(Stream<String> names) {
        return names.filter(name -> !name.isEmpty()).distinct().sorted(order()).toList();
    }
}
