package paike.db.audit;

import java.util.Locale;
import paike.core.text.Message;

/** What the audit log records. */
public enum Action {
    ACCOUNT_CREATED,
    ROLE_CHANGED,
    PASSWORD_CHANGED,
    PASSWORD_RESET,
    TOKEN_CREATED,
    TOKENS_REVOKED,
    TERM_CREATED,
    TERM_COPIED,
    IMPORTED,
    RUN_STARTED,
    RUN_STOPPED,
    RUN_RESUMED,
    RUN_FAILED,
    EXPERIMENT_STARTED,
    EXPERIMENT_STOPPED,
    DRAFTED,
    TIMETABLE_IMPORTED,
    WAIVED,
    SUBMITTED,
    RETURNED,
    APPROVED,
    PUBLISHED,
    PUBLICATION_REFUSED,
    SUPERSEDED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("audit." + id());
    }

    /** The whole sentence for one entry. */
    public Message describe(Object... values) {
        return Message.of("audit." + id() + ".text", values);
    }
}
