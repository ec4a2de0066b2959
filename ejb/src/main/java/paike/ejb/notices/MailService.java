package paike.ejb.notices;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import paike.core.text.Message;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.notices.Link;
import paike.db.notices.Mail;
import paike.db.outbox.SendingState;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.database.Refusals;
import paike.ejb.outbox.OutboxTimers;
import paike.ejb.paging.Listing;
import paike.ejb.paging.Page;
import paike.ejb.paging.Paging;

/** Lets an admin see whether mail gets out, try the settings, and send a mail again. */
@Stateless
@Interceptors(Refusals.class)
public class MailService {

    private static final Action TESTED = new Action("outbox.mail_tested");
    private static final Action RESENT = new Action("outbox.mail_resent");
    private static final Listing<Mail> MAILS = new Listing<>(Mail.class, "r.createdAt desc, r.id desc")
            .sorted("time", "r.createdAt")
            .text("recipient", "r.recipient")
            .choice("state", "r.state", SendingState.values());

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private MailServer server;

    @Inject
    private OutboxTimers timers;

    /** The mail server's host and port; empty where none is set. */
    public String server() {
        caller.require(Right.KEEP_CONNECTIONS);
        return server.describe();
    }

    /** The latest first. */
    public Page<MailView> list(Paging paging) {
        caller.require(Right.KEEP_CONNECTIONS);
        return MAILS.page(entities, paging).map(MailView::of);
    }

    public MailView sendTest(String recipient) {
        String actor = caller.require(Right.KEEP_CONNECTIONS);
        Mail mail = new Mail(checked(recipient), "", List.of(Message.of("outbox.test", actor)), Link.to("admin/mail"));
        entities.persist(mail);
        return send(mail, new AuditEntry(actor, TESTED, mail.recipient()));
    }

    public MailView resend(long id) {
        String actor = caller.require(Right.KEEP_CONNECTIONS);
        Mail mail = entities.find(Mail.class, id, LockModeType.PESSIMISTIC_WRITE);
        if (mail == null) {
            throw Refusal.notFound("outbox.noMail", id);
        }
        mail.again(Instant.now());
        return send(mail, new AuditEntry(actor, RESENT, mail.recipient()));
    }

    private MailView send(Mail mail, AuditEntry entry) {
        if (!server.isSet()) {
            throw Refusal.conflict("outbox.noServer");
        }
        entities.persist(entry);
        timers.wakeAfterCommit();
        return MailView.of(mail);
    }

    private static String checked(String recipient) {
        try {
            return new InternetAddress(Text.checked(recipient.strip(), Text.NAME), true).getAddress();
        } catch (AddressException e) {
            throw Refusal.invalid("outbox.badAddress", Text.quote(recipient));
        }
    }
}
