package paike.ear.harness;

import java.net.InetAddress;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;

/** NAV's mock-oauth2-server on loopback. It shows no form, and signs in whomever it was last told of. */
public final class OpenIdServer implements AutoCloseable {

    private static final String ISSUER = "campus";

    private final MockOAuth2Server server = new MockOAuth2Server();

    public OpenIdServer() {
        server.start(InetAddress.getLoopbackAddress(), 0);
    }

    public String issuer() {
        return server.issuerUrl(ISSUER).toString();
    }

    /** The settings that make Paike use it. */
    public Map<String, String> settings() {
        return Map.of(
                "paike.oidc.issuer", issuer(),
                "paike.oidc.client-id", "paike",
                "paike.oidc.client-secret", "made-up",
                "paike.oidc.attribute.staff-number", "employee_number");
    }

    /** The claims replace those that the next ID token would have had. */
    public void nextIs(String subject, Map<String, Object> claims) {
        server.enqueueCallback(new DefaultOAuth2TokenCallback(ISSUER, subject, "JWT", null, claims, 3600));
    }

    @Override
    public void close() {
        server.shutdown();
    }
}
