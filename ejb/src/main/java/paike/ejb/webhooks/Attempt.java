package paike.ejb.webhooks;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import paike.core.text.Message;
import paike.db.schema.Text;
import paike.db.webhooks.Delivery;
import paike.db.webhooks.Target;

/** All that one attempt to deliver a webhook sends. */
public record Attempt(long delivery, String address, String eventId, Instant time, String signature, String payload) {

    static Attempt at(Instant time, Delivery delivery) {
        Target target = delivery.target();
        String signature = target.signature(delivery.eventId(), time, delivery.payload());
        return new Attempt(delivery.id(), target.address(), delivery.eventId(), time, signature, delivery.payload());
    }

    /** Waits for the answer's status and headers, and never reads its body. */
    Receipt make(HttpClient http, Duration patience) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .timeout(patience)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Paike")
                .header("webhook-id", eventId)
                .header("webhook-timestamp", Long.toString(time.getEpochSecond()))
                .header("webhook-signature", signature)
                .POST(HttpRequest.BodyPublishers.ofString(payload))
                .build();
        try {
            HttpResponse<InputStream> answer = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            return Receipt.of(
                    answer.statusCode(),
                    answer.headers().firstValue("Retry-After").orElse(""),
                    Instant.now());
        } catch (HttpTimeoutException e) {
            return Receipt.none(Message.of("webhook.timeout", patience.toSeconds()));
        } catch (ConnectException e) {
            return Receipt.none(Message.of("webhook.unreachable"));
        } catch (IOException | IllegalArgumentException e) {
            String why = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
            return Receipt.none(Message.of("webhook.broken", Text.abbreviate(why, Text.NAME)));
        }
    }
}
