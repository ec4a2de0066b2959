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
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import paike.ejb.publication.InForce;
import paike.ejb.publication.Latest;

/** Keeps the readers' page for those who have not signed in. For others it has their name, notices and view state. */
@ApplicationScoped
public class StrangersPages {

    /** A page shows what day it is, and in every time zone a day begins with a quarter of an hour. */
    private static final Duration QUARTER = Duration.ofMinutes(15);

    private static final String POLICY = "Content-Security-Policy";
    private static final Set<String> PREFERENCES = Set.of("paike-language", "paike-mine");

    private record Visit(List<InForce> terms, long quarter, String query, String languages, List<String> preferences) {}

    @Inject
    private Latest latest;

    @Inject
    private KeptAnswers answers;

    /** For a GET by a stranger who may read the page. */
    public void serve(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Visit visit = visitOf(request);
        Optional<Answer> page = answers.find(visit);
        if (page.isEmpty()) {
            Recorder recorder = new Recorder(response);
            chain.doFilter(request, recorder);
            page = recorder.page().map(made -> answers.keep(visit, made));
        }
        if (page.isPresent()) {
            page.get().send(request, response);
        }
    }

    private Visit visitOf(HttpServletRequest request) {
        return new Visit(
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

        Optional<Answer> page() {
            return getStatus() != SC_OK || isCommitted()
                    ? Optional.empty()
                    : Optional.of(new Answer(
                            Map.of(HttpHeaders.CONTENT_TYPE, "text/html;charset=UTF-8", POLICY, getHeader(POLICY)),
                            text.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }
}
