package paike.ejb.passwords;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import paike.db.account.Account;
import paike.db.account.WrongPassword;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;

/** The stored wrong tries. Each call has its own transaction, so that a try counts although its request is refused. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class WrongPasswords {

    private static final Action PAUSED = new Action("passwords.sign_in_paused");

    @PersistenceContext
    private EntityManager entities;

    /** Those that share the try's target or sender. */
    List<WrongPassword> since(Instant start, Try next) {
        return entities.createQuery(
                        "select w from WrongPassword w where w.triedAt > :start and (w.target = :target or w.sender = :sender)",
                        WrongPassword.class)
                .setParameter("start", start)
                .setParameter("target", next.target())
                .setParameter("sender", next.sender())
                .getResultList();
    }

    /** Also drops those that no longer count. */
    void add(Try wrong, TryLimits limits) {
        Instant now = Instant.now();
        entities.createQuery("delete from WrongPassword w where w.triedAt < :start")
                .setParameter("start", now.minus(limits.window()))
                .executeUpdate();
        entities.persist(new WrongPassword(wrong.target(), wrong.sender(), now));
    }

    /** The earlier tries of someone who then got it right were slips. */
    void forgive(Try right) {
        entities.createQuery("delete from WrongPassword w where w.target = :target and w.sender = :sender")
                .setParameter("target", right.target())
                .setParameter("sender", right.sender())
                .executeUpdate();
    }

    void logPause(String account, String place) {
        entities.persist(new AuditEntry(Account.SYSTEM, PAUSED, account).withComment(place));
    }
}
