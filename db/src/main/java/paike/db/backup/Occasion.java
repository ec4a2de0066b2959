package paike.db.backup;

import java.util.Locale;
import paike.core.text.Message;

/** Why a backup in a {@link BackupFolder} was taken. */
public enum Occasion {
    SCHEDULED,
    MANUAL,
    BEFORE_UPGRADE,
    BEFORE_RESTORE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("backup.occasion." + id());
    }
}
