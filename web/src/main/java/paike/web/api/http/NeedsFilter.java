package paike.web.api.http;

import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import paike.ejb.access.Caller;

/** Carries out {@link Needs}. */
@Provider
public class NeedsFilter implements ContainerRequestFilter {

    @Context
    private ResourceInfo route;

    @Inject
    private Caller caller;

    @Override
    public void filter(ContainerRequestContext request) {
        Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
        if (needs != null) {
            caller.require(needs.value());
        }
    }
}
