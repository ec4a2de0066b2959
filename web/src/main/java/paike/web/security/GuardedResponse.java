package paike.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** An answer that keeps its {@link SafetyHeaders}, and redirects to the address that the client knows. */
final class GuardedResponse extends HttpServletResponseWrapper {

    private final HttpServletRequest request;

    GuardedResponse(HttpServletRequest request, HttpServletResponse response) {
        super(response);
        this.request = request;
        SafetyHeaders.set(request, response);
    }

    @Override
    public void reset() {
        super.reset();
        SafetyHeaders.set(request, this);
    }

    /** A browser would enforce both of two policies. */
    @Override
    public void addHeader(String name, String value) {
        if (name.equalsIgnoreCase(SafetyHeaders.POLICY)) {
            setHeader(name, value);
        } else {
            super.addHeader(name, value);
        }
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        super.sendRedirect(
                request instanceof ForwardedRequest forwarded && location.startsWith("/")
                        ? forwarded.origin() + location
                        : location);
    }
}
