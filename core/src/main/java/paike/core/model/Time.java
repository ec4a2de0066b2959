package paike.core.model;

import java.io.Serializable;
import paike.core.text.Message;

/** Some periods of one day of the week. Monday is 1, and both periods are included. */
public record Time(int day, int firstPeriod, int lastPeriod) implements Serializable {

    public int length() {
        return lastPeriod - firstPeriod + 1;
    }

    public boolean isWeekend() {
        return day > Grid.WEEKDAYS;
    }

    /** "Mon 1-2", or 周一1-2节. */
    public Message describe() {
        Object dayName = day >= 1 && day <= Grid.MAX_DAYS ? Message.of("model.day" + day) : day + ":";
        return Message.of("model.time", dayName, length() == 1 ? firstPeriod : firstPeriod + "-" + lastPeriod);
    }
}
