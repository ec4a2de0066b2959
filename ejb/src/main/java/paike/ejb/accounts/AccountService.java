package paike.ejb.accounts;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import paike.db.account.Account;
import paike.db.account.ApiToken;
import paike.db.account.Role;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.refusal.Refusal;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.database.Refusals;

/** Keeps accounts. A password or token is returned once, when it is made, and stored only as a hash. */
@Stateless
@Interceptors(Refusals.class)
public class AccountService {

    public static final int MIN_PASSWORD_LENGTH = 12;
    public static final int MAX_PASSWORD_LENGTH = 128;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Accounts accounts;

    @Inject
    private Secrets secrets;

    public AccountView me() {
        String name = caller.require(Right.READ_TERMS);
        return new AccountView(
                name,
                caller.role(),
                accounts.named(name).map(Account::department).orElse(""));
    }

    public void changeOwnPassword(String current, String replacement) {
        String name = caller.require(Right.READ_TERMS);
        Account account = accounts.require(name);
        if (!secrets.matches(current, account)) {
            throw Refusal.invalid("refusal.wrongPassword");
        }
        int length = replacement.codePointCount(0, replacement.length());
        if (length < MIN_PASSWORD_LENGTH || length > MAX_PASSWORD_LENGTH) {
            throw Refusal.invalid("refusal.passwordLength", MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH);
        }
        account.changePassword(secrets.hash(replacement));
        entities.persist(new AuditEntry(name, Action.PASSWORD_CHANGED, name));
    }

    public List<AccountView> list() {
        caller.require(Right.KEEP_ACCOUNTS);
        return entities.createQuery("select a from Account a order by a.name", Account.class).getResultList().stream()
                .map(AccountView::of)
                .toList();
    }

    /** Returns the account's generated password. */
    public String create(String name, Role role, String department) {
        String actor = caller.require(Right.KEEP_ACCOUNTS);
        if (accounts.named(name).isPresent()) {
            throw Refusal.conflict("refusal.accountExists", name);
        }
        String password = secrets.newPassword();
        entities.persist(new Account(name, role, department, secrets.hash(password)));
        entities.persist(new AuditEntry(actor, Action.ACCOUNT_CREATED, name, role.title()));
        return password;
    }

    public void changeRole(String name, Role role, String department) {
        String actor = caller.require(Right.KEEP_ACCOUNTS);
        Account account = accounts.require(name);
        entities.persist(
                new AuditEntry(actor, Action.ROLE_CHANGED, name, account.role().title(), role.title()));
        account.assign(role, department);
    }

    public String resetPassword(String name) {
        String actor = caller.require(Right.KEEP_ACCOUNTS);
        String password = secrets.newPassword();
        accounts.require(name).resetPassword(secrets.hash(password));
        entities.persist(new AuditEntry(actor, Action.PASSWORD_RESET, name));
        return password;
    }

    public String createToken(String name) {
        String actor = caller.require(Right.KEEP_ACCOUNTS);
        String token = secrets.newToken();
        entities.persist(new ApiToken(accounts.require(name), token, Instant.now()));
        entities.persist(new AuditEntry(actor, Action.TOKEN_CREATED, name));
        return token;
    }

    public void revokeTokens(String name) {
        String actor = caller.require(Right.KEEP_ACCOUNTS);
        int revoked = entities.createQuery("delete from ApiToken t where t.account = :account")
                .setParameter("account", accounts.require(name))
                .executeUpdate();
        entities.persist(new AuditEntry(actor, Action.TOKENS_REVOKED, name, revoked));
    }
}
