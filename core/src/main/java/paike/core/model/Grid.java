package paike.core.model;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import paike.core.text.BadValueException;

/** The teaching week: some days, each with the same slots. Days and periods count from 1, slots from 0. */
public record Grid(int days, List<Slot> slots) implements Serializable {

    public static final int WEEKDAYS = 5;
    public static final int MAX_DAYS = 7;
    public static final int MAX_PERIODS = 32;
    public static final String DEFAULT_SLOTS = "1-2,3-4|5-6,7-8|9-11";

    private static final Pattern SLOT = Pattern.compile("\\s*(\\d{1,3})\\s*(?:-\\s*(\\d{1,3})\\s*)?");

    /** The paper's week (§2.2): five days of five slots. */
    public static final Grid DEFAULT = parse(5, DEFAULT_SLOTS);

    public Grid {
        slots = List.copyOf(slots);
        if (days < 1 || days > MAX_DAYS) {
            throw new BadValueException("model.days", days, MAX_DAYS);
        }
        int next = 1;
        for (Slot slot : slots) {
            if (slot.firstPeriod() < next || slot.lastPeriod() < slot.firstPeriod()) {
                throw new BadValueException("model.slotOrder", slot, DEFAULT_SLOTS);
            }
            next = slot.lastPeriod() + 1;
        }
        if (slots.isEmpty() || next - 1 > MAX_PERIODS) {
            throw new BadValueException("model.periods", next - 1, MAX_PERIODS);
        }
    }

    /** Reads slots like {@value #DEFAULT_SLOTS}: commas between slots, bars between the parts of the day. */
    public static Grid parse(int days, String spec) {
        List<Slot> slots = new ArrayList<>();
        String[] parts = Normalizer.normalize(spec, Normalizer.Form.NFKC).split("\\|", -1);
        for (int part = 0; part < parts.length; part++) {
            for (String text : parts[part].split(",", -1)) {
                Matcher slot = SLOT.matcher(text);
                if (!slot.matches()) {
                    throw new BadValueException("model.slotSyntax", spec, DEFAULT_SLOTS);
                }
                int first = Integer.parseInt(slot.group(1));
                slots.add(new Slot(part, first, slot.group(2) == null ? first : Integer.parseInt(slot.group(2))));
            }
        }
        return new Grid(days, slots);
    }

    /** The slots as {@link #parse} reads them. */
    public String spec() {
        StringBuilder text = new StringBuilder(slots.get(0).toString());
        for (int i = 1; i < slots.size(); i++) {
            text.append(slots.get(i).part() == slots.get(i - 1).part() ? ',' : '|');
            text.append(slots.get(i));
        }
        return text.toString();
    }

    /** The day's last period. */
    public int periods() {
        return slots.get(slots.size() - 1).lastPeriod();
    }

    /** The slot that holds a period, or -1 if none does. */
    public int slotOf(int period) {
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).firstPeriod() <= period && period <= slots.get(i).lastPeriod()) {
                return i;
            }
        }
        return -1;
    }

    /** Whether a meeting may be held then: from a slot's first period, and within one part of the day. */
    public boolean fits(Time time) {
        int first = slotOf(time.firstPeriod());
        int last = slotOf(time.lastPeriod());
        return time.day() >= 1
                && time.day() <= days
                && time.length() >= 1
                && first >= 0
                && last >= 0
                && slots.get(first).firstPeriod() == time.firstPeriod()
                && slots.get(first).part() == slots.get(last).part();
    }

    /** Every time at which a meeting of this many periods fits, in the week's order. */
    public List<Time> timesFor(int length) {
        List<Time> times = new ArrayList<>();
        for (int day = 1; day <= days; day++) {
            for (Slot slot : slots) {
                Time time = new Time(day, slot.firstPeriod(), slot.firstPeriod() + length - 1);
                if (fits(time)) {
                    times.add(time);
                }
            }
        }
        return times;
    }

    /** The slots of its day that a time touches, as bits: slot 0 is the lowest. */
    public int slotsTouched(Time time) {
        int touched = 0;
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).firstPeriod() <= time.lastPeriod()
                    && time.firstPeriod() <= slots.get(i).lastPeriod()) {
                touched |= 1 << i;
            }
        }
        return touched;
    }

    /** The slots that a time touches, each as a time of its own. */
    public List<Time> slotsOf(Time time) {
        return slots.stream()
                .map(slot -> slot.on(time.day()))
                .filter(slot -> collide(slot, time))
                .toList();
    }

    /** Whether two times touch a common slot. */
    public boolean collide(Time one, Time other) {
        return one.day() == other.day() && (slotsTouched(one) & slotsTouched(other)) != 0;
    }
}
