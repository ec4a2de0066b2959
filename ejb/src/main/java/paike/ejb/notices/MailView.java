package paike.ejb.notices;

import java.io.Serializable;
import paike.core.text.Message;
import paike.db.notices.Mail;
import paike.ejb.outbox.Sending;

/** A mail in the outbox. */
public record MailView(long id, String recipient, Message what, Sending sending) implements Serializable {

    static MailView of(Mail mail) {
        return new MailView(mail.id(), mail.recipient(), mail.lines().get(0), Sending.of(mail));
    }
}
