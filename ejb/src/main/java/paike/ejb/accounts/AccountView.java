package paike.ejb.accounts;

import java.io.Serializable;
import paike.db.account.Account;
import paike.db.account.Role;
import paike.ejb.access.Right;

/**
 * An account, without its secrets.
 *
 * @param department empty if the account belongs to none */
public record AccountView(String name, Role role, String department) implements Serializable {

    static AccountView of(Account account) {
        return new AccountView(account.name(), account.role(), account.department());
    }

    public boolean may(Right right) {
        return right.isHeldBy(role);
    }
}
