package paike.ejb.job;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Instant;
import paike.ejb.outbox.OutboxTimers;
import paike.ejb.schedule.ScheduleTimers;

/** Takes up, when the server starts, whatever work the last one left. */
@Singleton
@Startup
@DependsOn("Schema")
public class Recovery {

    @Inject
    private JobTimers timers;

    @Inject
    private OutboxTimers outboxes;

    @Inject
    private ScheduleTimers schedules;

    @PostConstruct
    void wake() {
        timers.wakeAt(Instant.now());
        outboxes.wakeAfterCommit();
        schedules.wake();
    }
}
