package paike.web.api.http;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import paike.ejb.exports.Download;
import paike.ejb.paging.Page;

/** A JSON object under construction. Unlike a plain builder it takes null, and the values that views hold. */
public final class Answer {

    private static final JsonProvider JSON = JsonProvider.provider();

    private final JsonObjectBuilder object = JSON.createObjectBuilder();

    /** Takes null, text, a number, a truth value, a time, a date, JSON, another answer, or a collection of these. */
    public Answer with(String name, @Nullable Object value) {
        object.add(name, json(value));
        return this;
    }

    public <T> Answer with(String name, Collection<T> values, Function<T, Object> each) {
        return with(name, values.stream().map(each).toList());
    }

    public JsonObject build() {
        return object.build();
    }

    public static <T> Answer page(Page<T> page, Function<T, Object> each) {
        return new Answer().with("total", page.total()).with("items", page.rows(), each);
    }

    private static JsonValue json(@Nullable Object value) {
        if (value == null) {
            return JsonValue.NULL;
        }
        if (value instanceof JsonValue json) {
            return json;
        }
        if (value instanceof Answer answer) {
            return answer.build();
        }
        if (value instanceof Boolean truth) {
            return truth ? JsonValue.TRUE : JsonValue.FALSE;
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? JSON.createValue(number) : JsonValue.NULL;
        }
        if (value instanceof BigDecimal number) {
            return JSON.createValue(number);
        }
        if (value instanceof Number number) {
            return JSON.createValue(number.longValue());
        }
        if (value instanceof Collection<?> values) {
            JsonArrayBuilder array = JSON.createArrayBuilder();
            values.forEach(element -> array.add(json(element)));
            return array.build();
        }
        return JSON.createValue(value.toString());
    }

    public Response ok() {
        return as(Response.ok());
    }

    public Response as(Response.ResponseBuilder response) {
        return response.entity(build().toString())
                .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                .build();
    }

    /** A file to save. Its name goes percent-encoded, so that no character of it can end the header. */
    public static Response file(Download download) {
        String name = URLEncoder.encode(download.name(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return Response.ok(download.content(), download.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + name)
                .build();
    }
}
