package paike.ejb.backup;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import paike.db.backup.KeptBackup;
import paike.db.backup.Occasion;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;

/** Lets an admin see the backups and take one. A backup holds passwords, so it is never handed out over HTTP. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BackupService {
    /**
     * Where backups go, and when.
     *
     * @param kept how many of each occasion
     * @param next null if none is scheduled
     */
    public record Plan(String folder, int kept, @Nullable Instant next) implements Serializable {}

    @Inject
    private Caller caller;

    @Inject
    private Backups backups;

    @Inject
    private BackupRecords records;

    public Plan plan() {
        caller.require(Right.KEEP_SYSTEM);
        return new Plan(
                backups.folder().path().toString(),
                backups.kept(),
                backups.due().orElse(null));
    }

    /** The latest first. */
    public List<KeptBackup> list() {
        caller.require(Right.KEEP_SYSTEM);
        return backups.list();
    }

    public KeptBackup takeNow() {
        String actor = caller.require(Right.KEEP_SYSTEM);
        KeptBackup taken = backups.take(Occasion.MANUAL);
        records.logTaken(actor, taken);
        return taken;
    }
}
