package paike.web.subscriptions;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import paike.ejb.paging.Page;
import paike.ejb.paging.Paging;
import paike.ejb.publication.PublishedService;
import paike.ejb.subscriptions.SubscriptionService;
import paike.ejb.subscriptions.SubscriptionView;
import paike.formats.weekly.Owner;
import paike.formats.weekly.Perspective;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;
import paike.web.text.Say;

/** Makes the address of the calendar that {@code by} and {@code of} name, and lists those that exist. */
@Named
@ViewScoped
public class SubscriptionsPage implements Serializable {

    @Inject
    private SubscriptionService subscriptions;

    @Inject
    private PublishedService published;

    @Inject
    private PublicAddress addresses;

    @Inject
    private Feedback feedback;

    @Inject
    private Say say;

    private String term;
    private Perspective by;
    private @Nullable Owner owner;
    private String address = "";
    private final PagedRows<SubscriptionView> rows = new PagedRows<>(this::rows);

    @PostConstruct
    void open() {
        term = Query.text("term");
        by = Query.perspective();
        owner = Query.optional("of")
                .map(key -> published.inForce(term).owner(by, key))
                .orElse(null);
    }

    private Page<SubscriptionView> rows(Paging paging) {
        return subscriptions.list(term, paging);
    }

    public void subscribe() {
        String key = Objects.requireNonNull(owner).key();
        feedback.attempt(() -> address = addresses.ofCalendar(
                subscriptions.subscribe(term, by, key, say.locale()).secret()));
    }

    public void revoke(long id) {
        feedback.attempt(() -> {
            subscriptions.revoke(id);
            feedback.succeed(
                    say.text("subscribe.revoked"), Address.of("subscriptions").with("term", term));
        });
    }

    public String getTerm() {
        return term;
    }

    public @Nullable Owner getOwner() {
        return owner;
    }

    /** Empty until one is made. */
    public String getAddress() {
        return address;
    }

    public PagedRows<SubscriptionView> getRows() {
        return rows;
    }
}
