package paike.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import paike.ejb.access.Right;
import paike.ejb.accounts.TokenService;
import paike.ejb.accounts.TokenView;
import paike.web.account.Caller;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.faces.PagedRows;
import paike.web.text.Say;

/** The API tokens of all accounts. */
@Named
@ViewScoped
public class TokensPage implements Serializable {

    @Inject
    private TokenService service;

    @Inject
    private Caller caller;

    @Inject
    private Feedback feedback;

    @Inject
    private Say say;

    private final PagedRows<TokenView> tokens = new PagedRows<>(paging -> service.list(null, paging));

    @PostConstruct
    void open() {
        caller.require(Right.KEEP_ACCOUNTS);
    }

    public void revoke(TokenView token) {
        feedback.attempt(() -> {
            service.revoke(token.account(), token.id());
            feedback.succeed(say.text("admin.token.revoked"), Address.of("admin/tokens"));
        });
    }

    public PagedRows<TokenView> getTokens() {
        return tokens;
    }
}
