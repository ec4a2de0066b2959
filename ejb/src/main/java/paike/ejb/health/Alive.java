package paike.ejb.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Whether the server still works, for MicroProfile Health. If not, it should be restarted. */
@Liveness
@ApplicationScoped
public class Alive implements HealthCheck {
    @Inject
    private Checkup checkup;

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named(Check.TIMERS.id())
                .status(checkup.of(Check.TIMERS).ok())
                .build();
    }
}
