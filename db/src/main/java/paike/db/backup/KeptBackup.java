package paike.db.backup;

import java.io.Serializable;
import java.time.Instant;

/** A file in a {@link BackupFolder}. */
public record KeptBackup(String name, Occasion occasion, Instant takenAt, long bytes) implements Serializable {}
