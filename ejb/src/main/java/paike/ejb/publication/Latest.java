package paike.ejb.publication;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import paike.ejb.database.LookUps;
import paike.ejb.subscriptions.SubscribedCalendar;
import paike.ejb.subscriptions.SubscriptionService;
import paike.ejb.terms.Terms;

/** Tells, mostly without a query, whether an answer that was kept is still the latest. It gives no content. */
@ApplicationScoped
public class Latest {

    private final LookUps<String, List<InForce>> all = new LookUps<>();
    private final LookUps<String, InForce> byTerm = new LookUps<>();
    private final LookUps<String, SubscribedCalendar> bySecret = new LookUps<>();

    @Inject
    private Terms terms;

    @Inject
    private SubscriptionService subscriptions;

    /** Those that are published. */
    public List<InForce> ofAllTerms() {
        return all.recall(
                        "",
                        () -> Optional.of(
                                terms.allPublished().stream().map(InForce::of).toList()))
                .orElseThrow();
    }

    public Optional<InForce> ofTerm(String code) {
        return byTerm.recall(code, () -> terms.find(code).map(InForce::of));
    }

    public Optional<SubscribedCalendar> ofSubscription(String secret) {
        return bySecret.recall(secret, () -> subscriptions.behind(secret));
    }
}
