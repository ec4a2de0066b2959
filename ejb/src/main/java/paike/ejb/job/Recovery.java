package paike.ejb.job;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Instant;
import paike.ejb.database.DatabaseBack;
import paike.ejb.outbox.OutboxTimers;
import paike.ejb.schedule.ScheduleTimers;

/** Takes up whatever work was left, when the server starts and when the database has been away. */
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

    @Inject
    private Publisher publisher;

    @PostConstruct
    void afterStart() {
        // A restored database has no timers.
        publisher.timesToCome().forEach(timers::remindAt);
        wake();
    }

    public void afterOutage(@Observes DatabaseBack back) {
        wake();
    }

    private void wake() {
        timers.wakeAt(Instant.now());
        outboxes.wakeAfterCommit();
        schedules.wake();
    }
}
