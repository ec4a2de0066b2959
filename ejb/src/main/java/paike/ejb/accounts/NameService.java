package paike.ejb.accounts;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;

/** Tells what to call the people whose accounts a page names. */
@Stateless
public class NameService {

    @Inject
    private Caller caller;

    @Inject
    private Accounts accounts;

    /** The display name; the account's name itself where there is none. */
    public String label(String account) {
        caller.require(Right.READ_TERMS);
        return accounts.label(account);
    }
}
