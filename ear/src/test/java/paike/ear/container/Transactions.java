package paike.ear.container;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.function.Function;

/** Gives a test the transaction that a service would have. */
@Stateless
public class Transactions {

    @PersistenceContext
    private EntityManager entities;

    public <T> T call(Function<EntityManager, T> work) {
        return work.apply(entities);
    }
}
