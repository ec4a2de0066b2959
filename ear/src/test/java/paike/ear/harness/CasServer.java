package paike.ear.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * A server of the CAS 3.0 protocol on loopback, written for these tests. It takes any name without a password. As the
 * protocol demands, a ticket is good once, and only for the service that it was issued to.
 */
public final class CasServer implements AutoCloseable {

    private record Ticket(String user, String service) {}

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, Ticket> tickets = new ConcurrentHashMap<>();
    private final Map<String, String> attributes = new ConcurrentHashMap<>();
    private final AtomicInteger signOuts = new AtomicInteger();

    public CasServer() throws IOException {
        server.createContext("/cas/login", this::login);
        server.createContext("/cas/p3/serviceValidate", this::validate);
        server.createContext("/cas/logout", exchange -> {
            signOuts.incrementAndGet();
            redirect(exchange, query(exchange.getRequestURI()).get("service"));
        });
        server.start();
    }

    public static Map<String, String> query(URI address) {
        return Arrays.stream(Objects.toString(address.getRawQuery(), "").split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/cas";
    }

    /** Gives a user an attribute. */
    public void know(String user, String attribute, String value) {
        attributes.merge(user, "<cas:%s>%s</cas:%1$s>".formatted(attribute, value), String::concat);
    }

    public String issue(String user, String service) {
        String ticket = "ST-" + UUID.randomUUID();
        tickets.put(ticket, new Ticket(user, service));
        return ticket;
    }

    public int signOuts() {
        return signOuts.get();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void login(HttpExchange exchange) throws IOException {
        String service = query(exchange.getRequestURI()).get("service");
        if (exchange.getRequestMethod().equals("GET")) {
            send(
                    exchange,
                    "text/html",
                    "<link rel=icon href=data:,><form method=post><input name=user aria-label=User></form>");
            return;
        }
        String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        redirect(
                exchange,
                service + "&ticket=" + issue(query(URI.create("?" + form)).get("user"), service));
    }

    private void validate(HttpExchange exchange) throws IOException {
        Map<String, String> query = query(exchange.getRequestURI());
        Ticket ticket = tickets.remove(query.get("ticket"));
        String answer = ticket != null && ticket.service().equals(query.get("service"))
                ? "<cas:authenticationSuccess><cas:user>%s</cas:user><cas:attributes>%s</cas:attributes></cas:authenticationSuccess>"
                        .formatted(ticket.user(), attributes.getOrDefault(ticket.user(), ""))
                : "<cas:authenticationFailure code='%s'>Not recognised</cas:authenticationFailure>"
                        .formatted(ticket == null ? "INVALID_TICKET" : "INVALID_SERVICE");
        send(
                exchange,
                "text/xml",
                "<cas:serviceResponse xmlns:cas='http://www.yale.edu/tp/cas'>" + answer + "</cas:serviceResponse>");
    }

    private static void send(HttpExchange exchange, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type + ";charset=UTF-8");
        exchange.sendResponseHeaders(200, bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private static void redirect(HttpExchange exchange, String address) throws IOException {
        exchange.getResponseHeaders().set("Location", address);
        exchange.sendResponseHeaders(302, -1);
        exchange.close();
    }
}
