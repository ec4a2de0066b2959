package paike.core.model;

import java.io.Serializable;

/** Someone who teaches (教师). Text that is not known is empty. */
public record Teacher(String staffNumber, String name, String department, String email) implements Serializable {

    /** What identifies a teacher within a term: the staff number, else the name. */
    public String key() {
        return staffNumber.isEmpty() ? name : staffNumber;
    }

    /** What people call them: the name, else the staff number. */
    public String label() {
        return name.isEmpty() ? staffNumber : name;
    }
}
