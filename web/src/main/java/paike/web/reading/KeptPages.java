package paike.web.reading;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import paike.db.account.Role;
import paike.ejb.accounts.AccountService;
import paike.ejb.database.LookUps;
import paike.ejb.publication.InForce;
import paike.ejb.publication.Latest;

/** Keeps the readers' page for strangers and for students. For staff it offers what each may do, and is made anew. */
@ApplicationScoped
public class KeptPages {

    /** A page shows what day it is, and in every time zone a day begins with a quarter of an hour. */
    private static final Duration QUARTER = Duration.ofMinutes(15);

    /** The request attribute with what the page's frame is to write in place of the visitor's name. */
    private static final String NAME_MARK = "nameMark";

    private static final Set<String> PREFERENCES = Set.of("paike-language", "paike-mine");

    private record Visit(
            boolean signedIn,
            List<InForce> terms,
            long quarter,
            String query,
            String languages,
            List<String> preferences) {}

    private final LookUps<String, String> names = new LookUps<>();

    @Inject
    private AccountService accounts;

    @Inject
    private Latest latest;

    @Inject
    private KeptAnswers answers;

    /** Whether this visitor's page is like that of others, and so must hold no view state. */
    public static boolean areFor(HttpServletRequest request) {
        return request.getUserPrincipal() == null || request.isUserInRole(Role.READER.id());
    }

    /** For a GET by such a visitor, who may read the page. */
    public void serve(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Visit visit = visitOf(request);
        Optional<PageTemplate> page = answers.find(visit, PageTemplate.class);
        if (page.isEmpty()) {
            String nameMark = UUID.randomUUID().toString();
            request.setAttribute(NAME_MARK, nameMark);
            Recorder recorder = new Recorder(response);
            chain.doFilter(request, recorder);
            page = recorder.page(nameMark).map(made -> answers.keep(visit, made));
        }
        if (page.isPresent()) {
            page.get().filledFor(nameOf(request)).send(request, response);
        }
    }

    private String nameOf(HttpServletRequest request) {
        return Optional.ofNullable(request.getRemoteUser())
                .flatMap(account ->
                        names.recall(account, () -> Optional.of(accounts.me().label())))
                .orElse("");
    }

    private Visit visitOf(HttpServletRequest request) {
        return new Visit(
                request.getUserPrincipal() != null,
                latest.ofAllTerms(),
                System.currentTimeMillis() / QUARTER.toMillis(),
                Objects.requireNonNullElse(request.getQueryString(), ""),
                Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), ""),
                Arrays.stream(Objects.requireNonNullElse(request.getCookies(), new Cookie[0]))
                        .filter(cookie -> PREFERENCES.contains(cookie.getName()))
                        .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                        .toList());
    }

    /** Holds the text back. Redirects and errors have none, and pass. */
    private static final class Recorder extends HttpServletResponseWrapper {

        private final StringWriter text = new StringWriter();

        Recorder(HttpServletResponse response) {
            super(response);
        }

        @Override
        public PrintWriter getWriter() {
            return new PrintWriter(text);
        }

        @Override
        public void flushBuffer() {}

        Optional<PageTemplate> page(String nameMark) {
            return getStatus() != SC_OK || isCommitted()
                    ? Optional.empty()
                    : Optional.of(new PageTemplate(text.toString(), getHeader(PageTemplate.POLICY), nameMark));
        }
    }
}
