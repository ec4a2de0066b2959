package paike.ear.container;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.function.Function;

/** Gives a test the transaction that a service would have. */
@Stateless
public class Transactions {

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private SessionContext session;

    /** Does the work, right down to its statements, and then takes it back. */
    public void rollBack(Runnable work) {
        work.run();
        entities.flush();
        session.setRollbackOnly();
    }

    public <T> T call(Function<EntityManager, T> work) {
        return work.apply(entities);
    }
}
