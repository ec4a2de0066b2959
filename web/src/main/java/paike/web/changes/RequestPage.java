package paike.web.changes;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import paike.core.dated.Amendment;
import paike.core.dated.DatedLesson;
import paike.db.changes.RequestStep;
import paike.ejb.changes.ChangeService;
import paike.ejb.changes.RequestDetail;
import paike.ejb.changes.RequestService;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.faces.Query;
import paike.web.text.Say;

/** One request, and the steps that the caller can take on it. */
@Named
@ViewScoped
public class RequestPage implements Serializable {

    @Inject
    private RequestService requests;

    @Inject
    private ChangeService changes;

    @Inject
    private Feedback feedback;

    @Inject
    private Say say;

    private RequestDetail detail;
    private String comment = "";

    @PostConstruct
    void open() {
        detail = requests.get(Query.number("id"));
    }

    public void take(RequestStep step) {
        long id = detail.request().id();
        feedback.attempt(() -> {
            changes.take(id, step, comment);
            feedback.succeed(
                    say.text("requests.done." + step.id()),
                    Address.of("request").with("id", id));
        });
    }

    public boolean isConsent(RequestStep step) {
        return step == RequestStep.AGREE || step == RequestStep.APPROVE;
    }

    /** How the item's lesson stands now; null if the timetable has it no longer. */
    public @Nullable DatedLesson lessonOf(Amendment.Item item) {
        return detail.lessons().stream()
                .filter(lesson -> lesson.id().equals(item.lesson()))
                .findAny()
                .orElse(null);
    }

    public RequestDetail getDetail() {
        return detail;
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }
}
