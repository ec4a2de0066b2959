package paike.web.api.changes;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import paike.core.text.Message;
import paike.db.changes.RequestStep;
import paike.ejb.changes.RequestDetail;
import paike.web.api.http.Located;
import paike.web.api.json.Inline;

@Schema(name = "ChangeRequestDetail", description = "A request, with what is needed to decide on it")
public record RequestDetailJson(
        @Inline RequestJson request,

        @Schema(description = "Why it could not be published now")
        List<Message> findings,

        @Schema(description = "What the caller may do to it")
        List<RequestStep> steps,

        List<TakenJson> history)
        implements Located {

    @Schema(name = "ChangeRequestStep", description = "A step that someone has taken on a request")
    public record TakenJson(RequestStep step, String actor, Instant time, String comment) {}

    static RequestDetailJson of(RequestDetail detail) {
        return new RequestDetailJson(
                RequestJson.of(detail.request()),
                detail.findings(),
                detail.steps(),
                detail.history().stream()
                        .map(taken -> new TakenJson(taken.step(), taken.actor(), taken.time(), taken.comment()))
                        .toList());
    }

    @Override
    public String route() {
        return "requests/" + request.id();
    }
}
