package paike.ejb.health;

import java.util.Locale;
import paike.core.text.Message;

/** Something that can be wrong with an installation. */
public enum Check {
    DATABASE,
    TIMERS,
    NODES,
    DISK,
    BACKUPS,
    PUBLICATIONS,
    SENDING;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("checkup." + id());
    }
}
