package paike.core.model;

import java.io.Serializable;

/** A place to teach in (教室). Text that is not known is empty. */
public record Room(String code, String name, String campus, String building, String type, int seats, boolean enabled)
        implements Serializable {

    /** What people call it: its name, else its code. */
    public String label() {
        return name.isEmpty() ? code : name;
    }

    /** The share of its seats that so many people fill. A room without seats is full. */
    public double shareFilledBy(int headCount) {
        return seats == 0 ? 1 : headCount / (double) seats;
    }
}
