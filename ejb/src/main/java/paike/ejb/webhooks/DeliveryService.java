package paike.ejb.webhooks;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.outbox.SendingState;
import paike.db.refusal.Refusal;
import paike.db.webhooks.Delivery;
import paike.db.webhooks.Target;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.database.Refusals;
import paike.ejb.outbox.OutboxTimers;
import paike.ejb.paging.Listing;
import paike.ejb.paging.Page;
import paike.ejb.paging.Paging;

/** Shows an admin the webhooks, and sends them again. */
@Stateless
@Interceptors(Refusals.class)
public class DeliveryService {

    private static final Action RESENT = new Action("webhook.webhook_resent");
    private static final Listing<Delivery> DELIVERIES = new Listing<>(Delivery.class, "r.createdAt desc, r.id desc")
            .sorted("time", "r.createdAt")
            .text("targetName", "r.target.name")
            .text("eventId", "r.eventId")
            .text("term", "r.term")
            .choice("state", "r.state", SendingState.values());

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Targets targets;

    @Inject
    private Events events;

    @Inject
    private OutboxTimers timers;

    /** The latest first. */
    public Page<DeliveryView> list(Paging paging) {
        caller.require(Right.KEEP_CONNECTIONS);
        return DELIVERIES.page(entities, paging).map(DeliveryView::of);
    }

    public DeliveryView sendTest(long target) {
        caller.require(Right.KEEP_CONNECTIONS);
        return DeliveryView.of(events.test(active(target)));
    }

    /** Sends a webhook now, under its first id, whether it has arrived, has failed or waits for a later attempt. */
    public DeliveryView resend(long id) {
        String actor = caller.require(Right.KEEP_CONNECTIONS);
        Delivery delivery = entities.find(Delivery.class, id);
        if (delivery == null) {
            throw Refusal.notFound("webhook.noDelivery", id);
        }
        Target target = active(delivery.target().id());
        entities.refresh(delivery);
        again(actor, target, List.of(delivery));
        return DeliveryView.of(delivery);
    }

    /** Sends now all that a target has not received, as after an outage, and returns how many these are. */
    public int resendMissed(long id) {
        String actor = caller.require(Right.KEEP_CONNECTIONS);
        Target target = active(id);
        List<Delivery> missed = entities.createQuery(
                        "select d from Delivery d where d.target = :target and d.state <> :sent", Delivery.class)
                .setParameter("target", target)
                .setParameter("sent", SendingState.SENT)
                .getResultList();
        if (!missed.isEmpty()) {
            again(actor, target, missed);
        }
        return missed.size();
    }

    private void again(String actor, Target target, List<Delivery> deliveries) {
        Instant now = Instant.now();
        deliveries.forEach(delivery -> delivery.again(now));
        entities.persist(new AuditEntry(actor, RESENT, target.name(), deliveries.size()));
        timers.wakeAfterCommit();
    }

    private Target active(long id) {
        Target target = targets.lock(id);
        if (target.isPaused()) {
            throw Refusal.conflict("webhook.isPaused", target.name());
        }
        return target;
    }
}
