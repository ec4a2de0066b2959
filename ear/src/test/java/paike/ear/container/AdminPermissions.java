package paike.ear.container;

import static paike.ear.container.Campus.TERM;
import static paike.ear.container.People.and;
import static paike.ear.container.Permission.of;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import paike.db.account.Profile;
import paike.db.account.Role;
import paike.ejb.access.Right;
import paike.ejb.accounts.AccountService;
import paike.ejb.accounts.DepartmentService;
import paike.ejb.accounts.TokenService;
import paike.ejb.audit.AuditScope;
import paike.ejb.audit.AuditService;
import paike.ejb.home.HomeService;
import paike.ejb.paging.Paging;

/** Who may keep accounts, jobs and connections, and read the log. */
@Dependent
public class AdminPermissions {

    private static final Paging FIRST = Paging.of(0, 10);
    private static final Set<Person> AUDITORS = and(People.OFFICE, Person.ADMIN);

    @Inject
    private Campus campus;

    @Inject
    private AccountService accounts;

    @Inject
    private TokenService tokens;

    @Inject
    private DepartmentService departments;

    @Inject
    private AuditService audit;

    @Inject
    private HomeService home;

    List<Permission> accountsAndLog() {
        String reader = Campus.name(Person.READER);
        Profile admin = Profile.of(Role.ADMIN, "");
        campus.signIn(Person.ADMIN);
        long version = accounts.get(reader).version();
        long token = tokens.create(reader, "").id();
        AuditScope scope = new AuditScope(TERM, null, null);
        return List.of(
                of("see what waits", Right.READ_TERMS, People.SIGNED_IN, home::waiting),
                admin("list accounts", () -> accounts.list(FIRST)),
                admin("create an account", () -> accounts.create(TERM + "-new", admin, false)),
                admin("change a role", () -> accounts.change(reader, admin, version)),
                admin("disable an account", () -> accounts.setDisabled(reader, true)),
                admin("reset a password", () -> accounts.resetPassword(reader)),
                admin("remove a password", () -> accounts.removePassword(reader)),
                admin("list tokens", () -> tokens.list(reader, FIRST)),
                admin("make a token", () -> tokens.create(reader, "")),
                admin("revoke a token", () -> tokens.revoke(reader, token)),
                admin("revoke all tokens", () -> tokens.revokeAll(reader)),
                admin("list departments", () -> departments.list(TERM)),
                admin(
                        "move a department's accounts",
                        () -> departments.moveAccounts(Campus.name(Person.SECRETARY), "New")),
                of("search the log", Right.READ_AUDIT, AUDITORS, () -> audit.search(scope, FIRST)),
                of(
                        "export the log",
                        Right.READ_AUDIT,
                        AUDITORS,
                        () -> audit.export(scope, FIRST, AuditService.Format.CSV, Locale.CHINESE)));
    }

    private static Permission admin(String name, Runnable action) {
        return of(name, Right.KEEP_ACCOUNTS, People.ADMIN, action);
    }
}
