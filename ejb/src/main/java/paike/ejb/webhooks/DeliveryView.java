package paike.ejb.webhooks;

import java.io.Serializable;
import paike.db.webhooks.Delivery;
import paike.db.webhooks.EventType;
import paike.ejb.outbox.Sending;

/** One event for one target, and what has become of it. */
public record DeliveryView(
        long id,
        long target,
        String targetName,
        String eventId,
        EventType type,
        String term,
        String payload,
        Sending sending)
        implements Serializable {

    static DeliveryView of(Delivery delivery) {
        return new DeliveryView(
                delivery.id(),
                delivery.target().id(),
                delivery.target().name(),
                delivery.eventId(),
                delivery.eventType(),
                delivery.term(),
                delivery.payload(),
                Sending.of(delivery));
    }
}
