package paike.db.audit;

import java.io.Serializable;
import paike.core.text.Message;

/**
 * A kind of entry in the audit log. Those of a term's life cycle are here; any other subject declares its own beside the
 * service that logs them.
 *
 * @param key the message key of its title. Its sentence has the same key with {@code .text} added, and its last word is
 *     the action's name in the API. Keys are stored, so a released one never changes.
 */
public record Action(String key) implements Serializable {

    public static final Action TERM_CREATED = new Action("audit.term_created");
    public static final Action TERM_COPIED = new Action("audit.term_copied");
    public static final Action IMPORTED = new Action("audit.imported");
    public static final Action RUN_STARTED = new Action("audit.run_started");
    public static final Action RUN_STOPPED = new Action("audit.run_stopped");
    public static final Action RUN_RESUMED = new Action("audit.run_resumed");
    public static final Action RUN_FAILED = new Action("audit.run_failed");
    public static final Action EXPERIMENT_STARTED = new Action("audit.experiment_started");
    public static final Action EXPERIMENT_STOPPED = new Action("audit.experiment_stopped");
    public static final Action DRAFTED = new Action("audit.drafted");
    public static final Action TIMETABLE_IMPORTED = new Action("audit.timetable_imported");
    public static final Action WAIVED = new Action("audit.waived");
    public static final Action SUBMITTED = new Action("audit.submitted");
    public static final Action RETURNED = new Action("audit.returned");
    public static final Action APPROVED = new Action("audit.approved");
    public static final Action PUBLISHED = new Action("audit.published");
    public static final Action PUBLICATION_REFUSED = new Action("audit.publication_refused");
    public static final Action SUPERSEDED = new Action("audit.superseded");

    public String id() {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    public Message title() {
        return Message.of(key);
    }

    /** The whole sentence for one entry. */
    public Message describe(Object... values) {
        return Message.of(key + ".text", values);
    }
}
