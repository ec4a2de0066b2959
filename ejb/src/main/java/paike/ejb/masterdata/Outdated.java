package paike.ejb.masterdata;

import jakarta.ejb.ApplicationException;
import java.util.List;
import paike.core.text.Message;
import paike.db.refusal.Refusal;

/** A change that was meant for data as it no longer is. */
@ApplicationException(rollback = true)
public final class Outdated extends Refusal {

    private static final long serialVersionUID = 1L;

    public Outdated() {
        super(Kind.CONFLICT, Message.of("masterData.outdated"), List.of());
    }
}
