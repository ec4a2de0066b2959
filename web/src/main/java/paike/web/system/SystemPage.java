package paike.web.system;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.ZoneId;
import java.util.List;
import paike.db.backup.KeptBackup;
import paike.ejb.backup.BackupService;
import paike.ejb.health.HealthService;
import paike.ejb.health.Result;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.text.Say;

/** The system's health and its backups. */
@Named
@RequestScoped
public class SystemPage {
    private static final long KILOBYTE = 1024;

    @Inject
    private HealthService health;

    @Inject
    private BackupService service;

    @Inject
    private Feedback feedback;

    @Inject
    private Say say;

    private List<Result> results;
    private BackupService.Plan plan;
    private List<KeptBackup> backups;

    @PostConstruct
    void open() {
        results = health.check();
        plan = service.plan();
        backups = service.list();
    }

    public void backUp() {
        feedback.attempt(() ->
                feedback.succeed(say.text("system.taken", service.takeNow().name()), Address.of("admin/system")));
    }

    public List<Result> getResults() {
        return results;
    }

    public BackupService.Plan getPlan() {
        return plan;
    }

    public List<KeptBackup> getBackups() {
        return backups;
    }

    /** The machine's own, in which the times of backups are set. */
    public ZoneId getZone() {
        return ZoneId.systemDefault();
    }

    public long kilobytes(KeptBackup backup) {
        return (backup.bytes() + KILOBYTE - 1) / KILOBYTE;
    }
}
