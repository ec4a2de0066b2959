package paike.db.timetable;

import java.util.Locale;
import paike.core.text.Message;

/** What a person can do to a {@link Timetable}. Publishing is not among them: only the job does that. */
public enum Step {
    WAIVE,
    SUBMIT,
    APPROVE,
    RETURN;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("state.step." + id());
    }

    boolean startsFrom(TimetableState state) {
        return switch (this) {
            case WAIVE, SUBMIT -> state == TimetableState.DRAFT;
            case APPROVE -> state == TimetableState.IN_REVIEW;
            case RETURN -> state == TimetableState.IN_REVIEW || state == TimetableState.APPROVED;
        };
    }
}
