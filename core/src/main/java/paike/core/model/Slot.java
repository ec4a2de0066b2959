package paike.core.model;

import java.io.Serializable;

/**
 * A run of periods that is booked as one (时间段).
 *
 * @param part the part of the day: 0 is the morning, 1 the afternoon, and any later one the evening
 */
public record Slot(int part, int firstPeriod, int lastPeriod) implements Serializable {

    public int length() {
        return lastPeriod - firstPeriod + 1;
    }

    /** Its periods on one day of the week. */
    public Time on(int day) {
        return new Time(day, firstPeriod, lastPeriod);
    }

    public boolean isEvening() {
        return part >= 2;
    }

    @Override
    public String toString() {
        return firstPeriod == lastPeriod ? Integer.toString(firstPeriod) : firstPeriod + "-" + lastPeriod;
    }
}
