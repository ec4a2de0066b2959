package paike.core.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something to tell a user, in no language yet.
 *
 * <p>The key's first word names its bundle: {@code reason.tooSmall} is in {@code paike/messages/reason.properties}. A
 * text refers to values as {@code {0}}, {@code {1}}, and no other character is special. Keys are stored with
 * timetables, so a released key keeps its values' meaning and order.
 *
 * @param values each a {@code String} or a nested {@code Message}
 */
public record Message(String key, List<Object> values) implements Serializable {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    public Message {
        values = values.stream()
                .<Object>map(value -> value instanceof Message ? value : value.toString())
                .toList();
    }

    public static Message of(String key, Object... values) {
        return new Message(key, Arrays.asList(values));
    }

    /** The text in Chinese for a Chinese locale, and in English for any other. */
    public String in(Locale locale) {
        String bundle = "paike.messages." + key.substring(0, key.indexOf('.'));
        // The bundles lie in several modules, and only the application's loader sees them all.
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        String text =
                ResourceBundle.getBundle(bundle, locale, loader, NO_FALLBACK).getString(key);
        return PLACEHOLDER.matcher(text).replaceAll(match -> {
            Object value = values.get(Integer.parseInt(match.group(1)));
            return Matcher.quoteReplacement(value instanceof Message nested ? nested.in(locale) : value.toString());
        });
    }

    @Override
    public String toString() {
        return in(Locale.ENGLISH);
    }
}
