package paike.db.webhooks;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import paike.db.outbox.Outgoing;
import paike.db.schema.Text;

/** One event on its way to one target. Its id and payload are the same in every attempt. */
@Entity
@Table(name = "webhook_delivery")
public class Delivery extends Outgoing {

    @ManyToOne
    @JoinColumn(name = "target_id")
    private Target target;

    @Column(name = "event_id")
    private String eventId;

    @Enumerated(EnumType.STRING)
    @Column(name = "event_type")
    private EventType eventType;

    @Column(name = "term_code")
    private @Nullable String term;

    @Lob
    private String payload;

    protected Delivery() {}

    public Delivery(Target target, String eventId, EventType eventType, String term, String payload) {
        super(Instant.now());
        this.target = target;
        this.eventId = eventId;
        this.eventType = eventType;
        this.term = Text.optional(term);
        this.payload = payload;
    }

    public Target target() {
        return target;
    }

    public String eventId() {
        return eventId;
    }

    public EventType eventType() {
        return eventType;
    }

    public String term() {
        return Text.read(term);
    }

    public String payload() {
        return payload;
    }
}
