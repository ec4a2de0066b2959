package paike.web.api.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;

/** What is done to the headers of every request. */
@Provider
@PreMatching
public class Headers implements ContainerRequestFilter {

    /** Each route has one media type, and the runtime would answer a malformed wish for another with a page. */
    @Override
    public void filter(ContainerRequestContext request) {
        request.getHeaders().remove(HttpHeaders.ACCEPT);
    }
}
