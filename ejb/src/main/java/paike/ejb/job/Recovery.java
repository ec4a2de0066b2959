package paike.ejb.job;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Instant;

/** Takes up, when the server starts, the runs and publications that the last one left. */
@Singleton
@Startup
@DependsOn("Schema")
public class Recovery {

    @Inject
    private JobTimers timers;

    @PostConstruct
    void wake() {
        timers.wakeAt(Instant.now());
    }
}
