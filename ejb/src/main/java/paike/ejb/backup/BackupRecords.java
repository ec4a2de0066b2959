package paike.ejb.backup;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.backup.KeptBackup;
import paike.db.notices.Link;
import paike.ejb.notices.Audience;
import paike.ejb.notices.Notifier;

/** What is stored about backups, in a transaction apart from the backup's own. */
@Stateless
public class BackupRecords {
    private static final Action TAKEN = new Action("backup.backed_up");

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Notifier notifier;

    public void logTaken(String actor, KeptBackup backup) {
        entities.persist(new AuditEntry(actor, TAKEN, backup.name()));
    }

    public void tellFailure(Message reason) {
        notifier.tell(null, Audience.role(Role.ADMIN), reason, Link.to("admin/system"));
    }
}
