package paike.db.backup;

import java.time.Instant;
import java.io.Serializable;
/** A file in a {@link BackupFolder}. */
public record KeptBackup(String name, Occasion occasion, Instant takenAt, long bytes) implements Serializable {}
