package paike.db.audit;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Lob;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;
import paike.db.schema.Row;
import paike.db.schema.Text;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.formats.snapshot.MessageSnapshot;

/** One line of the audit log. It is written in the transaction that it tells of, and never changed. */
@Entity
@Table(name = "audit_log")
public class AuditEntry extends Row {

    @Column(name = "logged_at")
    private Instant loggedAt;

    private String actor;

    @Enumerated(EnumType.STRING)
    private Action action;

    @Column(name = "term_code")
    private @Nullable String term;

    @Column(name = "timetable_id")
    private @Nullable Long timetable;

    @Lob
    private String description;

    private @Nullable String remark;

    protected AuditEntry() {}

    /** @param values those of {@link Action#describe} */
    public AuditEntry(String actor, Action action, Object... values) {
        this.loggedAt = Instant.now();
        this.actor = actor;
        this.action = action;
        this.description = MessageSnapshot.write(List.of(action.describe(values)));
    }

    public AuditEntry about(ConfigRow config) {
        term = config.code();
        return this;
    }

    public AuditEntry about(Timetable subject) {
        timetable = subject.id();
        return about(subject.config());
    }

    public AuditEntry withComment(String comment) {
        remark = Text.optional(comment.strip(), Text.REMARK);
        return this;
    }

    public Instant time() {
        return loggedAt;
    }

    public String actor() {
        return actor;
    }

    public Action action() {
        return action;
    }

    public String term() {
        return Text.read(term);
    }

    public @Nullable Long timetable() {
        return timetable;
    }

    public Message description() {
        return MessageSnapshot.read(description).get(0);
    }

    public String comment() {
        return Text.read(remark);
    }
}
