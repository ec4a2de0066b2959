package paike.ejb.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Whether requests can be served, for MicroProfile Health. A restart would not mend it. */
@Readiness
@ApplicationScoped
public class Ready implements HealthCheck {
    @Inject
    private Checkup checkup;

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named(Check.DATABASE.id())
                .status(checkup.of(Check.DATABASE).ok())
                .build();
    }
}
