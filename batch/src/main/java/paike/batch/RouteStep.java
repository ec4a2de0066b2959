package paike.batch;

import jakarta.batch.api.AbstractBatchlet;
import jakarta.batch.api.BatchProperty;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Sends an execution on its way. A job must begin with a step; it cannot begin with a decision. */
@Named
@Dependent
public class RouteStep extends AbstractBatchlet {

    @Inject
    @BatchProperty
    private @Nullable String run;

    @Override
    public String process() {
        return run == null ? "PUBLISH" : "SOLVE";
    }
}
