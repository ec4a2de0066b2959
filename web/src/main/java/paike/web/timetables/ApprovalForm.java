package paike.web.timetables;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import paike.db.timetable.Step;
import paike.ejb.approval.ApprovalService;
import paike.web.faces.Notices;
import paike.web.terms.Terms;
import paike.web.text.Say;

/** The dialog in which a step of the approval is taken. */
@Named
@ViewScoped
public class ApprovalForm implements Serializable {

    private static final LocalTime MORNING = LocalTime.of(8, 0);

    @Inject
    private ApprovalService approval;

    @Inject
    private TimetablePage page;

    @Inject
    private Terms terms;

    @Inject
    private Notices notices;

    @Inject
    private Say say;

    private Step step = Step.SUBMIT;
    private String comment = "";
    private boolean allSubjects = true;
    private List<String> subjects = new ArrayList<>();
    private boolean publishNow = true;
    private @Nullable LocalDateTime publishAt;

    public void begin(Step chosen) {
        step = chosen;
        comment = "";
        publishAt = LocalDate.now(zone()).plusDays(1).atTime(MORNING);
    }

    public void confirm() {
        if (step == Step.WAIVE && !allSubjects && subjects.isEmpty()) {
            notices.fail(say.text("approval.chooseSubjects"));
            return;
        }
        Instant due = publicationTime();
        if (step == Step.APPROVE && due != null && due.isBefore(Instant.now())) {
            // The service would publish at once, which is not what was asked.
            notices.fail(say.text("approval.when.past"));
            return;
        }
        long id = page.getSummary().id();
        notices.attempt(() -> {
            switch (step) {
                case WAIVE -> approval.waive(id, comment, allSubjects ? List.of() : subjects);
                case SUBMIT -> approval.submit(id, comment);
                case APPROVE -> approval.approve(id, comment, due);
                case RETURN -> approval.sendBack(id, comment);
            }
            notices.succeed(say.text("approval.done." + step), page.address());
        });
    }

    private @Nullable Instant publicationTime() {
        return publishNow || publishAt == null ? null : publishAt.atZone(zone()).toInstant();
    }

    private ZoneId zone() {
        return terms.get(page.getSummary().term()).config().calendar().zone();
    }

    /** One row for each subject that can still be waived. */
    public List<UnplacedGroup.Row> getWaivable() {
        Set<String> left = new HashSet<>(page.getTimetable().unwaived());
        return page.getUnplaced().stream()
                .flatMap(kind -> kind.rows().stream())
                .filter(row -> left.remove(row.subject().code()))
                .toList();
    }

    public Step getStep() {
        return step;
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }

    public boolean isAllSubjects() {
        return allSubjects;
    }

    public void setAllSubjects(boolean allSubjects) {
        this.allSubjects = allSubjects;
    }

    public List<String> getSubjects() {
        return subjects;
    }

    public void setSubjects(List<String> subjects) {
        this.subjects = subjects;
    }

    public boolean isPublishNow() {
        return publishNow;
    }

    public void setPublishNow(boolean publishNow) {
        this.publishNow = publishNow;
    }

    public @Nullable LocalDateTime getPublishAt() {
        return publishAt;
    }

    public void setPublishAt(@Nullable LocalDateTime publishAt) {
        this.publishAt = publishAt;
    }
}
