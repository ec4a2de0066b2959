package paike.ejb.health;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;

/** Tells an admin what is wrong. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class HealthService {
    @Inject
    private Caller caller;

    @Inject
    private Checkup checkup;

    public List<Result> check() {
        caller.require(Right.KEEP_SYSTEM);
        return Arrays.stream(Check.values()).map(checkup::of).toList();
    }
}
