package paike.db.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import paike.db.refusal.Refusal;
import paike.db.schema.Row;
import paike.db.schema.Text;

/** A person or a system that may sign in. */
@Entity
@Table(name = "account")
public class Account extends Row {

    /** The caller who holds the launcher's token. It has no account. */
    public static final String OPERATOR = "operator";

    /** The actor in the audit log for what the server does by itself. */
    public static final String SYSTEM = "system";

    private static final Set<String> RESERVED = Set.of(OPERATOR, SYSTEM, "anonymous");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");

    @Version
    private long version;

    private String name;

    @Enumerated(EnumType.STRING)
    @Column(name = "account_role")
    private Role role;

    private @Nullable String department;

    @Column(name = "password_hash")
    private String passwordHash;

    private int resets;

    protected Account() {}

    public Account(String name, Role role, String department, String passwordHash) {
        if (!NAME.matcher(name).matches()) {
            throw Refusal.invalid("refusal.accountName", Text.quote(name));
        }
        if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
            throw Refusal.invalid("refusal.accountNameReserved", name);
        }
        this.name = name;
        this.role = role;
        this.department = departmentFor(role, department);
        this.passwordHash = passwordHash;
    }

    private static @Nullable String departmentFor(Role role, String department) {
        if (role == Role.DEPARTMENT && department.isBlank()) {
            throw Refusal.invalid("refusal.departmentNeeded");
        }
        return Text.optional(department.strip());
    }

    public void assign(Role newRole, String newDepartment) {
        department = departmentFor(newRole, newDepartment);
        role = newRole;
    }

    public void changePassword(String hash) {
        passwordHash = hash;
    }

    /** Replaces a password that is lost or known to others, which ends the account's sessions. */
    public void resetPassword(String hash) {
        passwordHash = hash;
        resets++;
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public String department() {
        return Text.read(department);
    }

    public String passwordHash() {
        return passwordHash;
    }

    /** How often the password was reset. A session is good only while this stays as it was at sign-in. */
    public int resets() {
        return resets;
    }
}
