package paike.db.term;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import paike.core.model.Teacher;
import paike.db.schema.Text;

/** The paper's TEACHER. Its code is the teacher's {@linkplain Teacher#key key}. */
@Entity
@Table(name = "teacher")
public class TeacherRow extends CodedRow {

    @Column(name = "staff_number")
    private @Nullable String staffNumber;

    private @Nullable String name;
    private @Nullable String department;
    private @Nullable String email;

    protected TeacherRow() {}

    public TeacherRow(ConfigRow config, String key) {
        super(config, key);
    }

    public void fill(Teacher teacher) {
        staffNumber = Text.optional(teacher.staffNumber());
        name = Text.optional(teacher.name());
        department = Text.optional(teacher.department());
        email = Text.optional(teacher.email());
    }

    public Teacher toModel() {
        return new Teacher(Text.read(staffNumber), Text.read(name), Text.read(department), Text.read(email));
    }
}
