package paike.ear.rest;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import paike.ear.harness.Route;

/** Requests that fit the OpenAPI document's types, and have one value that no sensible client would send. */
final class OddValues {

    private static final JsonProvider JSON = JsonProvider.provider();

    private final JsonObject schemas;

    OddValues(JsonObject document) {
        schemas = document.getJsonObject("components").getJsonObject("schemas");
    }

    /** A body with plain values in the fields that are required. */
    String plainBody(Route route) {
        return route.jsonBody().map(schema -> plain(schema).toString()).orElse("");
    }

    List<String> bodies(Route route) {
        return route.jsonBody().stream()
                .flatMap(this::odd)
                .map(JsonValue::toString)
                .toList();
    }

    List<String> queryValues(JsonObject schema) {
        return Stream.concat(
                        Stream.of("", "x"),
                        odd(schema)
                                .map(value -> value instanceof JsonString text ? text.getString() : value.toString()))
                .distinct()
                .map(text -> URLEncoder.encode(text, StandardCharsets.UTF_8))
                .toList();
    }

    private JsonValue plain(JsonObject reference) {
        JsonObject schema = resolved(reference);
        if (schema.containsKey("enum") || schema.containsKey("example")) {
            return schema.containsKey("enum") ? schema.getJsonArray("enum").get(0) : schema.get("example");
        }
        return switch (schema.getString("format", schema.getString("type", ""))) {
            case "object" -> {
                JsonObjectBuilder object = JSON.createObjectBuilder();
                schema.getOrDefault("required", JsonValue.EMPTY_JSON_ARRAY)
                        .asJsonArray()
                        .getValuesAs(JsonString::getString)
                        .forEach(name -> object.add(
                                name, plain(schema.getJsonObject("properties").getJsonObject(name))));
                if (schema.getOrDefault("properties", JsonValue.EMPTY_JSON_OBJECT)
                        .asJsonObject()
                        .containsKey("seconds")) {
                    // A run that one of these requests starts is not to take its default half minute.
                    object.add("seconds", 1);
                }
                yield object.build();
            }
            case "array" ->
                JSON.createArrayBuilder()
                        .add(plain(schema.getJsonObject("items")))
                        .build();
            case "boolean" -> JsonValue.FALSE;
            case "date" -> JSON.createValue("2093-09-07");
            case "date-time" -> JSON.createValue("2026-09-07T08:00:00Z");
            case "string" -> JSON.createValue("S1");
            default -> JSON.createValue(1);
        };
    }

    private Stream<JsonValue> odd(JsonObject reference) {
        JsonObject schema = resolved(reference);
        return switch (schema.getString("format", schema.getString("type", ""))) {
            case "object" ->
                schema.getOrDefault("properties", JsonValue.EMPTY_JSON_OBJECT).asJsonObject().entrySet().stream()
                        .flatMap(field -> odd(field.getValue().asJsonObject())
                                .map(value -> JSON.createObjectBuilder(
                                                plain(schema).asJsonObject())
                                        .add(field.getKey(), value)
                                        .build()));
            case "array" ->
                Stream.concat(
                        Stream.of(JsonValue.EMPTY_JSON_ARRAY),
                        odd(schema.getJsonObject("items"))
                                .map(value ->
                                        JSON.createArrayBuilder().add(value).build()));
            case "boolean" -> Stream.empty();
            case "date" -> texts("0001-01-01", "9999-12-31");
            case "date-time" -> texts("0001-01-01T00:00:00Z", "9999-12-31T23:59:59-18:00");
            case "string" -> schema.containsKey("enum") ? texts("") : texts("a\0b", "x".repeat(1001));
            default -> Stream.of(JSON.createValue(-1), JSON.createValue(Integer.MAX_VALUE));
        };
    }

    private static Stream<JsonValue> texts(String... texts) {
        return Stream.of(texts).map(JSON::createValue);
    }

    private JsonObject resolved(JsonObject schema) {
        if (schema.containsKey("allOf")) {
            return resolved(schema.getJsonArray("allOf").getJsonObject(0));
        }
        return schema.containsKey("$ref")
                ? schemas.getJsonObject(schema.getString("$ref").replaceFirst(".*/", ""))
                : schema;
    }
}
