package paike.ejb.webhooks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import paike.db.refusal.Refusal;
import paike.db.webhooks.Target;

/** Finds and locks targets. Whatever changes a target or one of its webhooks first locks the target. */
@ApplicationScoped
class Targets {

    @PersistenceContext
    private EntityManager entities;

    List<Target> all() {
        return entities.createQuery("select t from Target t order by t.name, t.id", Target.class)
                .getResultList();
    }

    Optional<Target> lockIfThere(long id) {
        return Optional.ofNullable(entities.find(Target.class, id, LockModeType.PESSIMISTIC_WRITE));
    }

    Target lock(long id) {
        return lockIfThere(id).orElseThrow(() -> Refusal.notFound("webhook.noTarget", id));
    }
}
