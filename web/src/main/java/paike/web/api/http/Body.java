package paike.web.api.http;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;

/**
 * A request's JSON object, whatever media type it came as. No body is an empty object, and a null is an absent field. A
 * field that the route does not know is refused, since a misspelt {@code publishAt} would otherwise publish now.
 */
public final class Body {

    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
    private static final JsonProvider JSON = JsonProvider.provider();

    private final JsonObject fields;

    private Body(JsonObject fields) {
        this.fields = fields;
    }

    /**
     * Reads a request to its end.
     *
     * @param known the fields that the route takes */
    public static Body read(InputStream in, String... known) {
        JsonObject fields = parse(text(in));
        for (String name : fields.keySet()) {
            if (!List.of(known).contains(name)) {
                throw Refusal.invalid("api.unknownField", Text.quote(name), String.join(", ", known));
            }
        }
        return new Body(fields);
    }

    private static String text(InputStream in) {
        try {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw Refusal.tooLarge("api.bodyTooLarge", MAX_MEGABYTES);
            }
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw Refusal.invalid("api.notJson");
        } catch (IOException e) {
            throw Refusal.invalid("api.badRequest");
        }
    }

    /** Reads a JSON object, or nothing. */
    public static JsonObject parse(String text) {
        if (text.isBlank() || text.strip().equals("null")) {
            return JsonValue.EMPTY_JSON_OBJECT;
        }
        try (JsonParser parser = JSON.createParser(new StringReader(text))) {
            JsonObject object = parser.next() == JsonParser.Event.START_OBJECT ? parser.getObject() : null;
            if (object != null && !parser.hasNext()) {
                return object;
            }
        } catch (RuntimeException malformed) {
            // Not only JsonException: the parser's limits on depth and on digits throw others.
            throw Refusal.invalid("api.notJson");
        }
        throw Refusal.invalid("api.notJson");
    }

    public static Supplier<Refusal> missing(String name) {
        return () -> Refusal.invalid("api.missingField", name);
    }

    public Optional<String> text(String name) {
        return field(name).map(value -> textOf(name, value));
    }

    public Optional<List<String>> texts(String name) {
        return field(name).map(value -> {
            if (!(value instanceof JsonArray array)) {
                throw Refusal.invalid("api.notList", name, quote(value));
            }
            return array.stream().map(element -> textOf(name, element)).toList();
        });
    }

    public Optional<Long> longNumber(String name) {
        return field(name).map(value -> whole(name, value, BigDecimal::longValueExact));
    }

    public Optional<Integer> integer(String name) {
        return field(name).map(value -> whole(name, value, BigDecimal::intValueExact));
    }

    /** An object whose values are all numbers; empty if it is absent. */
    public Map<String, BigDecimal> numbers(String name) {
        JsonValue value = field(name).orElse(JsonValue.EMPTY_JSON_OBJECT);
        if (!(value instanceof JsonObject object) || !object.values().stream().allMatch(JsonNumber.class::isInstance)) {
            throw Refusal.invalid("api.notNumbers", name, quote(value));
        }
        Map<String, BigDecimal> numbers = new LinkedHashMap<>();
        object.keySet()
                .forEach(key -> numbers.put(key, object.getJsonNumber(key).bigDecimalValue()));
        return numbers;
    }

    public Optional<LocalDate> date(String name) {
        return text(name).map(text -> parsed(name, text, LocalDate::parse, "api.notDate"));
    }

    /** A time with its offset from UTC. Without one it would depend on where the server stands. */
    public Optional<Instant> instant(String name) {
        return text(name)
                .map(text ->
                        parsed(name, text, OffsetDateTime::parse, "api.notTime").toInstant());
    }

    private Optional<JsonValue> field(String name) {
        return Optional.ofNullable(fields.get(name)).filter(value -> value.getValueType() != JsonValue.ValueType.NULL);
    }

    private static String textOf(String name, JsonValue value) {
        if (value instanceof JsonString text) {
            return text.getString();
        }
        throw Refusal.invalid("api.notText", name, quote(value));
    }

    private static <T> T whole(String name, JsonValue value, Function<BigDecimal, T> exact) {
        try {
            if (value instanceof JsonNumber number) {
                return exact.apply(number.bigDecimalValue());
            }
        } catch (ArithmeticException e) {
            throw Refusal.invalid("api.notWhole", name, quote(value));
        }
        throw Refusal.invalid("api.notWhole", name, quote(value));
    }

    private static <T> T parsed(String name, String text, Function<String, T> parse, String key) {
        try {
            return parse.apply(text);
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(key, name, Text.quote(text));
        }
    }

    private static String quote(JsonValue value) {
        return Text.quote(value.toString());
    }
}
