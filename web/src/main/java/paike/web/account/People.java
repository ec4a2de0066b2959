package paike.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paike.db.account.Account;
import paike.ejb.accounts.NameService;
import paike.web.text.Say;

/** Calls people by their names where the data holds their accounts'. Each is looked up once for a request. */
@Named
@RequestScoped
public class People {

    @Inject
    private NameService names;

    @Inject
    private Say say;

    private final Map<String, String> labels = new HashMap<>();

    public String name(@Nullable String account) {
        if (account == null || account.isEmpty()) {
            return "";
        }
        return account.equals(Account.SYSTEM)
                ? say.text("audit.system")
                : labels.computeIfAbsent(account, names::label);
    }
}
