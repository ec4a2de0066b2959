package paike.ejb.job;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.Timeout;
import jakarta.ejb.TimerConfig;
import jakarta.ejb.TimerService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Date;
import java.util.Objects;
import paike.db.timetable.Timetable;
import paike.db.timetable.TimetableState;
import paike.ejb.database.DatabaseBack;

/**
 * Takes up what an outage of the database has cut off, and sets a timer for each publication to come. Those may have been
 * lost: a backup has none, and one that fires during an outage is spent. A timer too many finds nothing to do.
 */
@Singleton
@Startup
@DependsOn("Schema")
public class Resumption {
    @PersistenceContext
    private EntityManager entities;

    @Resource
    private TimerService own;

    @Inject
    private JobTimers timers;

    @PostConstruct
    void watchPublications() {
        entities.createQuery("select t from Timetable t where t.state = :state and t.publishAt > :now", Timetable.class)
                .setParameter("state", TimetableState.APPROVED)
                .setParameter("now", Instant.now())
                .getResultList()
                .forEach(timetable -> own.createSingleActionTimer(
                        Date.from(Objects.requireNonNull(timetable.publishAt())), new TimerConfig(null, false)));
    }

    @Timeout
    void due() {
        timers.wakeAt(Instant.now());
    }

    public void afterOutage(@Observes DatabaseBack back) {
        timers.wakeAt(Instant.now());
    }
}
