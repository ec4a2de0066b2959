package paike.core.text;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The form of the settings file: lines of {@code name = value} in UTF-8, and comments that begin with {@code #}. Unlike
 * in a Java properties file a value is taken as it stands, so a password needs no escapes. A line that ends in a space
 * and a backslash goes on in the next.
 */
public final class SettingLines {

    private SettingLines() {}

    /** Where a name stands twice, the later value counts. */
    public static Map<String, String> parse(byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8).replace("\uFEFF", "");
        String joined = text.lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.joining("\n"))
                .replace(" \\\n", " ");
        Map<String, String> values = new LinkedHashMap<>();
        joined.lines().filter(line -> line.indexOf('=') > 0).forEach(line -> {
            int sign = line.indexOf('=');
            values.put(line.substring(0, sign).strip(), line.substring(sign + 1).strip());
        });
        return values;
    }
}
