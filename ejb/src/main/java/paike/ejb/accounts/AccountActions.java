package paike.ejb.accounts;

import paike.core.text.Message;
import paike.db.account.Account;
import paike.db.account.Profile;
import paike.db.account.Role;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;

/** What the audit log records about accounts. */
public final class AccountActions {

    public static final Action CREATED = new Action("accounts.account_created");
    public static final Action CHANGED = new Action("accounts.account_changed");
    static final Action DISABLED = new Action("accounts.account_disabled");
    static final Action ENABLED = new Action("accounts.account_enabled");
    static final Action PASSWORD_CHANGED = new Action("accounts.password_changed");
    static final Action PASSWORD_RESET = new Action("accounts.password_reset");
    static final Action PASSWORD_REMOVED = new Action("accounts.password_removed");
    static final Action TOKEN_CREATED = new Action("accounts.token_created");
    static final Action TOKEN_REVOKED = new Action("accounts.token_revoked");

    private AccountActions() {}

    /** The entry for a new account. */
    public static AuditEntry created(String actor, Account account) {
        Profile profile = account.profile();
        AuditEntry entry =
                new AuditEntry(actor, CREATED, account.name(), profile.role().title());
        return withDetails(entry, Profile.of(Role.READER, ""), profile);
    }

    /** The entry for an account whose profile was another before. */
    public static AuditEntry changed(String actor, Account account, Profile before) {
        Profile after = account.profile();
        AuditEntry entry = new AuditEntry(actor, CHANGED, account.name())
                .withChange(
                        Message.of("accounts.role"),
                        before.role().title(),
                        after.role().title());
        return withDetails(entry, before, after);
    }

    private static AuditEntry withDetails(AuditEntry entry, Profile before, Profile after) {
        return entry.withChange(Message.of("accounts.displayName"), before.displayName(), after.displayName())
                .withChange(Message.of("accounts.department"), before.department(), after.department())
                .withChange(Message.of("accounts.teacher"), before.teacher(), after.teacher())
                .withChange(Message.of("accounts.email"), before.email(), after.email());
    }
}
