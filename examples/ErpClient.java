import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * An ERP's side of Paike: pushes a term, waits for its publication, verifies the webhook, and keeps a mirror of the
 * timetable. It needs only a JDK. See docs/integration.md.
 */
public class ErpClient {

    private static final String USAGE = """
            Usage: java ErpClient.java TERM FIRST_MONDAY DATA.json MIRROR.json [--once]
              PAIKE_TOKEN           a token of an account with the role integration
              PAIKE_WEBHOOK_SECRET  whsec_..., which Paike showed when the webhook was added
              PAIKE_API             by default http://127.0.0.1:8080/paike/api/v1
              ERP_HOST, ERP_PORT    where to listen for the webhook; by default 127.0.0.1 and 8090""";

    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);
    private static final Duration CATCH_UP = Duration.ofMinutes(10);
    private static final int LARGEST_WEBHOOK = 64 * 1024;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String api = setting("PAIKE_API", "http://127.0.0.1:8080/paike/api/v1");
    private final byte[] key =
            Base64.getDecoder().decode(setting("PAIKE_WEBHOOK_SECRET", "").replaceFirst("^whsec_", ""));
    private final Semaphore news = new Semaphore(0);
    private final String term;
    private final String route;

    private ErpClient(String term) {
        this.term = term;
        this.route = api + "/terms/" + URLEncoder.encode(term, UTF_8);
    }

    public static void main(String[] args) throws InterruptedException {
        if (args.length < 4 || System.getenv("PAIKE_TOKEN") == null || System.getenv("PAIKE_WEBHOOK_SECRET") == null) {
            System.err.println(USAGE);
            System.exit(2);
        }
        try {
            ErpClient erp = new ErpClient(args[0]);
            erp.listen();
            erp.push(args[1], Path.of(args[2]));
            erp.follow(Path.of(args[3]), List.of(args).contains("--once"));
            System.exit(0);
        } catch (IOException e) {
            System.err.println(e);
            System.exit(1);
        }
    }

    /** Both requests are safe to repeat: a term that exists answers 409, and rows that are stored change nothing. */
    private void push(String firstMonday, Path data) throws IOException, InterruptedException {
        call("POST", api + "/terms", Json.write(Map.of("code", term, "firstMonday", firstMonday)), 201, 409);
        Map<?, ?> result = call("PUT", route + "/data", Files.readString(data), 200);
        for (Object warning : (List<?>) result.get("warnings")) {
            System.out.println("Warning: " + ((Map<?, ?>) warning).get("message"));
        }
        System.out.println("Pushed " + term + ". Changed: " + result.get("changed"));
    }

    /** A webhook only says that there is news. The feed has it, so a webhook that is repeated or lost does no harm. */
    private void follow(Path mirror, boolean once) throws IOException, InterruptedException {
        while (!(catchUp(mirror) && once)) {
            System.out.println("Waiting for a publication or a change");
            news.tryAcquire(CATCH_UP.toSeconds(), TimeUnit.SECONDS);
            news.drainPermits();
        }
    }

    /** Applies the feed to the mirror, and says whether there was a new revision. */
    private boolean catchUp(Path file) throws IOException, InterruptedException {
        Map<?, ?> saved = Files.exists(file)
                ? (Map<?, ?>) Json.read(Files.readString(file))
                : Map.of("revision", BigDecimal.ZERO, "rows", Map.of());
        Map<Object, Object> rows = new TreeMap<>((Map<?, ?>) saved.get("rows"));
        Map<?, ?> page = Map.of("next", route + "/changes?since=" + saved.get("revision"));
        while (page.get("next") instanceof String next) {
            // Paike names its public address, which need not be the one that this program reaches it by.
            page = call("GET", route + "/changes?" + URI.create(next).getRawQuery(), "", 200);
            for (Object each : (List<?>) page.get("changes")) {
                Map<?, ?> change = (Map<?, ?>) each;
                String id = change.get("type") + "/" + change.get("id");
                if (change.get("kind").equals("removed")) {
                    rows.remove(id);
                } else {
                    rows.put(
                            id,
                            Stream.of("meeting", "datedChange", "waiver")
                                    .map(change::get)
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElse(null));
                }
            }
        }
        Object revision = page.get("revision");
        if (revision.equals(saved.get("revision"))) {
            return false;
        }
        // The rows and their revision are saved in one step, as a real ERP would in one transaction.
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        Files.writeString(
                draft, Json.write(Map.of("revision", revision, "calendar", page.get("calendar"), "rows", rows)));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        System.out.println("Mirrored revision " + revision + ". Rows: " + rows.size());
        return true;
    }

    private void listen() throws IOException {
        int port = Integer.parseInt(setting("ERP_PORT", "8090"));
        HttpServer server = HttpServer.create(new InetSocketAddress(setting("ERP_HOST", "127.0.0.1"), port), 0);
        server.createContext("/", this::receive);
        server.start();
    }

    private void receive(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_WEBHOOK);
        boolean genuine = isSigned(exchange.getRequestHeaders(), body);
        exchange.sendResponseHeaders(genuine ? 204 : 401, -1);
        exchange.close();
        if (genuine
                && Json.read(new String(body, UTF_8)) instanceof Map<?, ?> event
                && event.get("data") instanceof Map<?, ?> data
                && term.equals(data.get("term"))) {
            System.out.println("Verified " + event.get("type") + " of revision " + data.get("revision"));
            news.release();
        }
    }

    /** Standard Webhooks: an HMAC-SHA256 of id, time and the very bytes of the body. A header may hold several. */
    private boolean isSigned(Headers headers, byte[] body) {
        String id = headers.getFirst("webhook-id");
        String time = headers.getFirst("webhook-timestamp");
        String signatures = headers.getFirst("webhook-signature");
        if (id == null
                || time == null
                || signatures == null
                || !time.matches("\\d{1,12}")
                || Math.abs(Instant.now().getEpochSecond() - Long.parseLong(time)) > CLOCK_TOLERANCE.toSeconds()) {
            return false;
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            mac.update((id + "." + time + ".").getBytes(UTF_8));
            byte[] expected = ("v1," + Base64.getEncoder().encodeToString(mac.doFinal(body))).getBytes(UTF_8);
            return Arrays.stream(signatures.split(" "))
                    .anyMatch(given -> MessageDigest.isEqual(expected, given.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private Map<?, ?> call(String method, String address, String body, Integer... expected)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .header("Authorization", "Bearer " + System.getenv("PAIKE_TOKEN"))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (!List.of(expected).contains(response.statusCode())) {
            throw new IOException(
                    method + " " + address + " answered " + response.statusCode() + ": " + response.body());
        }
        return (Map<?, ?>) Json.read(response.body());
    }

    private static String setting(String name, String otherwise) {
        return Objects.requireNonNullElse(System.getenv(name), otherwise);
    }

    /** Just enough JSON for Paike's well-formed answers, since the JDK has none. A real client would use a library. */
    private static final class Json {

        private final String text;
        private int at;

        private Json(String text) {
            this.text = text;
        }

        static Object read(String text) {
            return new Json(text).value();
        }

        static String write(Object value) {
            if (value instanceof Map<?, ?> map) {
                return map.entrySet().stream()
                        .map(field -> write(field.getKey()) + ":" + write(field.getValue()))
                        .collect(Collectors.joining(",", "{", "}"));
            }
            if (value instanceof List<?> list) {
                return list.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
            }
            if (value instanceof String string) {
                return string.codePoints()
                        .mapToObj(
                                c -> c < ' ' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                        .collect(Collectors.joining("", "\"", "\""));
            }
            return String.valueOf(value);
        }

        private Object value() {
            if (skip('{')) {
                Map<Object, Object> object = new LinkedHashMap<>();
                while (!skip('}')) {
                    object.put(value(), value());
                }
                return object;
            }
            if (skip('[')) {
                List<Object> array = new ArrayList<>();
                while (!skip(']')) {
                    array.add(value());
                }
                return array;
            }
            return skip('"') ? string() : word();
        }

        private String string() {
            StringBuilder string = new StringBuilder();
            for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
                if (c != '\\') {
                    string.append(c);
                } else if (text.charAt(at) == 'u') {
                    string.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
                    at += 5;
                } else {
                    string.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at++))));
                }
            }
            return string.toString();
        }

        private Object word() {
            int start = at;
            while (",]} \t\r\n".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            String word = text.substring(start, at);
            return switch (word) {
                case "null" -> null;
                case "true", "false" -> Boolean.valueOf(word);
                default -> new BigDecimal(word);
            };
        }

        /** Passes spaces and separators, and then this character if it comes next. */
        private boolean skip(char wanted) {
            while (",: \t\r\n".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            boolean found = text.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }
    }
}
