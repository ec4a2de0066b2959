package paike.core.model;

import java.io.Serializable;

/** A place to teach in (教室). Text that is not known is empty. */
public record Room(String code, String name, String campus, String building, String type, int seats, boolean enabled)
        implements Serializable {

    /** What people call it: its name, else its code. */
    public String label() {
        return name.isEmpty() ? code : name;
    }
}
