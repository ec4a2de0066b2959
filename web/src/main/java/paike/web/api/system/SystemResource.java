package paike.web.api.system;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import paike.core.text.Message;
import paike.db.backup.KeptBackup;
import paike.db.backup.Occasion;
import paike.ejb.access.Right;
import paike.ejb.backup.BackupService;
import paike.ejb.health.Check;
import paike.ejb.health.HealthService;
import paike.ejb.health.Result;
import paike.web.api.http.Items;
import paike.web.api.http.Needs;
import paike.web.api.http.Status;

/** The system's health and backups. */
@Path("v1")
@RequestScoped
@Tag(name = "System")
public class SystemResource {
    @Schema(name = "HealthCheck", description = "One check of the installation, and what it found")
    public record HealthCheckJson(
            Check check,
            boolean ok,

            @Schema(description = "What was found and, if that is wrong, what to do")
            Message text) {
        static HealthCheckJson of(Result result) {
            return new HealthCheckJson(result.check(), result.ok(), result.text());
        }
    }

    @Schema(name = "Backup", description = "A backup that the server keeps")
    public record BackupJson(
            @Schema(description = "Of its file in the server's folder of backups")
            String name,

            Occasion occasion,
            Instant takenAt,
            long bytes) {
        static BackupJson of(KeptBackup backup) {
            return new BackupJson(backup.name(), backup.occasion(), backup.takenAt(), backup.bytes());
        }
    }

    @Inject
    private HealthService health;

    @Inject
    private BackupService backups;

    @GET
    @Path("health")
    @Needs(Right.KEEP_SYSTEM)
    @Operation(
            summary = "Check the system",
            description = "Like every route, it answers 503 while the database is away.")
    public Items<HealthCheckJson> checkHealth() {
        return Items.of(health.check(), HealthCheckJson::of);
    }

    @GET
    @Path("backups")
    @Needs(Right.KEEP_SYSTEM)
    @Operation(summary = "List the backups on the server, the latest first")
    public Items<BackupJson> listBackups() {
        return Items.of(backups.list(), BackupJson::of);
    }

    @POST
    @Path("backups")
    @Needs(Right.KEEP_SYSTEM)
    @Status(201)
    @Operation(summary = "Take a backup", description = "The file stays on the server. 409 if it cannot be written.")
    public BackupJson takeBackup() {
        return BackupJson.of(backups.takeNow());
    }
}
