package paike.db.changes;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import paike.db.schema.Row;
import paike.db.schema.Text;

/** A step that someone has taken on a request. */
@Entity
@Table(name = "request_event")
public class RequestEvent extends Row {

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    @ManyToOne
    @JoinColumn(name = "request_id")
    private ChangeRequest request;

    @Enumerated(EnumType.STRING)
    private RequestStep step;

    private String actor;

    @Column(name = "taken_at")
    private Instant takenAt;

    private @Nullable String remark;

    protected RequestEvent() {}

    RequestEvent(ChangeRequest request, RequestStep step, String actor, String comment) {
        this.request = request;
        this.step = step;
        this.actor = actor;
        this.takenAt = Instant.now();
        this.remark = Text.optional(comment.strip(), Text.REMARK);
    }

    public RequestStep step() {
        return step;
    }

    public String actor() {
        return actor;
    }

    public Instant takenAt() {
        return takenAt;
    }

    public String comment() {
        return Text.read(remark);
    }
}
