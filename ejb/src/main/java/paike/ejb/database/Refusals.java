package paike.ejb.database;

import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.InvocationContext;
import jakarta.persistence.EntityManager;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.List;
import paike.core.text.BadValueException;
import paike.db.refusal.Refusal;

/**
 * Makes refusals of the failures that a caller can cause: a value that the model or a column rejects, and a race lost to
 * another caller. It flushes, so that they happen here and not in the commit.
 */
public class Refusals {

    private static final String UNIQUE_VIOLATION = "23505";
    private static final String CHECK_VIOLATION = "23514";
    private static final String DATA_EXCEPTIONS = "22";

    @PersistenceContext
    private EntityManager entities;

    @AroundInvoke
    Object translate(InvocationContext call) throws Exception {
        try {
            Object result = call.proceed();
            if (entities.isJoinedToTransaction()) {
                entities.flush();
            }
            return result;
        } catch (BadValueException e) {
            throw new Refusal(Refusal.Kind.INVALID, e.problem(), List.of());
        } catch (OptimisticLockException e) {
            throw Refusal.conflict("refusal.changedMeanwhile");
        } catch (PersistenceException e) {
            String state = sqlState(e);
            if (state.equals(UNIQUE_VIOLATION)) {
                throw Refusal.conflict("refusal.changedMeanwhile");
            }
            if (state.equals(CHECK_VIOLATION) || state.startsWith(DATA_EXCEPTIONS)) {
                throw Refusal.invalid("refusal.outOfRange");
            }
            throw e;
        }
    }

    private static String sqlState(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && sql.getSQLState() != null) {
                return sql.getSQLState();
            }
        }
        return "";
    }
}
