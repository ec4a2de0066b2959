package paike.core.dated;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import paike.core.model.Time;
import paike.core.text.Message;

/** When and where one lesson is held. */
public record Sitting(LocalDate date, int firstPeriod, int lastPeriod, Label room) implements Serializable {

    public static final Comparator<Sitting> BY_TIME =
            Comparator.comparing(Sitting::date).thenComparingInt(Sitting::firstPeriod);

    public static Sitting of(LocalDate date, Time time, Label room) {
        return new Sitting(date, time.firstPeriod(), time.lastPeriod(), room);
    }

    /** Its periods, on the date's own day of the week. */
    public Time time() {
        return new Time(date.getDayOfWeek().getValue(), firstPeriod, lastPeriod);
    }

    public Sitting in(Label other) {
        return new Sitting(date, firstPeriod, lastPeriod, other);
    }

    public boolean isAtTimeOf(Sitting other) {
        return equals(other.in(room));
    }

    /** Whether the two are at the same time in the same room, whatever it was called. */
    public boolean isAt(Sitting other) {
        return isAtTimeOf(other) && room.key().equals(other.room.key());
    }

    /** "2026-10-12 Mon 1-2". */
    public Message when() {
        return Message.of("dated.when", date, time().describe());
    }

    /** The same, with the room. */
    public Message describe() {
        return room.isNone() ? when() : Message.of("dated.where", when(), room.name());
    }
}
