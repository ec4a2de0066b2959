package paike.ear.container;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.CallerOnlyCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import paike.db.account.Role;

/** Signs a test's own request in with any role, through the container, as the application's mechanism does. */
@ApplicationScoped
public class ActAs implements HttpAuthenticationMechanism {

    private static final ThreadLocal<HttpMessageContext> CURRENT = new ThreadLocal<>();

    @Inject
    private SecurityContext security;

    public void role(Role role) {
        HttpMessageContext context = CURRENT.get();
        security.authenticate(
                context.getRequest(),
                context.getResponse(),
                AuthenticationParameters.withParams()
                        .newAuthentication(true)
                        .credential(new CallerOnlyCredential(role.id())));
    }

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        if (context.getAuthParameters().getCredential() instanceof CallerOnlyCredential role) {
            return context.notifyContainerAboutLogin("a-" + role.getCaller(), Set.of(role.getCaller()));
        }
        CURRENT.set(context);
        return context.doNothing();
    }
}
