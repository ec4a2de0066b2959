package paike.web.api.schedule;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import paike.core.text.Message;
import paike.db.notices.Link;
import paike.db.schedule.ExecutionState;
import paike.db.schedule.JobKind;
import paike.db.schedule.Outcome;
import paike.ejb.schedule.ExecutionView;

@Schema(name = "JobExecution", description = "One turn of a scheduled job")
public record ExecutionJson(
        long id,
        JobKind kind,
        ExecutionState state,

        @Schema(description = "The time that it was planned for; null if someone ran it") @Nullable
        Instant dueAt,

        String startedBy,
        Instant startedAt,
        @Nullable Instant endedAt,

        @Schema(description = "Names the summary in any language")
        String code,

        Message summary,
        List<Message> details,

        @Schema(description = "A page, relative to the application's address") @Nullable
        String link) {

    static ExecutionJson of(ExecutionView execution) {
        Outcome outcome = execution.outcome();
        Link link = outcome.link();
        return new ExecutionJson(
                execution.id(),
                execution.kind(),
                outcome.state(),
                execution.dueAt(),
                execution.startedBy(),
                execution.startedAt(),
                execution.endedAt(),
                outcome.summary().key(),
                outcome.summary(),
                outcome.details(),
                link == null ? null : link.path());
    }
}
