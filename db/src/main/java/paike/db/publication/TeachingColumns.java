package paike.db.publication;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.core.dated.Label;
import paike.core.dated.Teaching;
import paike.db.schema.Text;

/** The columns of a {@link Teaching}, but for its people. */
@Embeddable
public class TeachingColumns {

    @Column(name = "subject_code")
    private String subject;

    private @Nullable String course;

    @Column(name = "course_code")
    private @Nullable String courseCode;

    private @Nullable String department;

    protected TeachingColumns() {}

    TeachingColumns(Teaching teaching) {
        subject = teaching.subject();
        course = Text.optional(teaching.course());
        courseCode = Text.optional(teaching.courseCode());
        department = Text.optional(teaching.department());
    }

    Teaching toModel(List<PartyColumns> parties) {
        return new Teaching(
                subject,
                Text.read(course),
                Text.read(courseCode),
                Text.read(department),
                PartyColumns.labels(parties, PartyColumns.Kind.TEACHER),
                Label.keys(PartyColumns.labels(parties, PartyColumns.Kind.SMALL_CLASS)));
    }
}
