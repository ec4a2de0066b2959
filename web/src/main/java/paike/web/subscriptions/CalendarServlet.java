package paike.web.subscriptions;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import paike.core.text.Message;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.exports.Download;
import paike.ejb.publication.Published;
import paike.ejb.publication.PublishedService;
import paike.ejb.subscriptions.SubscriptionService;
import paike.formats.weekly.Perspective;
import paike.web.downloads.Attachment;

/**
 * Answers calendar programs, which cannot sign in: at a subscription's secret address, and, while timetables are open to
 * all, at {@code /calendar/open.ics?term=…&by=…&of=…}.
 */
@WebServlet("/calendar/*")
public class CalendarServlet extends HttpServlet {

    private static final Pattern FILE = Pattern.compile("/([\\w-]+)\\.ics");

    @Inject
    private SubscriptionService subscriptions;

    @Inject
    private PublishedService published;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Download calendar;
        try {
            calendar = calendarFor(request);
        } catch (Refusal unknown) {
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter().println(Message.of("subscription.unknown").in(request.getLocale()));
            return;
        }
        String tag = '"' + Text.digest(new String(calendar.content(), StandardCharsets.UTF_8)) + '"';
        response.setHeader(HttpHeaders.ETAG, tag);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");

        if (Objects.requireNonNullElse(request.getHeader(HttpHeaders.IF_NONE_MATCH), "")
                .contains(tag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        } else {
            Attachment.send(calendar, response);
        }
    }

    private Download calendarFor(HttpServletRequest request) {
        Matcher file = FILE.matcher(Objects.requireNonNullElse(request.getPathInfo(), ""));
        String secret = file.matches() ? file.group(1) : "";
        Optional<Perspective> by = Perspective.byId(parameter(request, "by"));
        if (!secret.equals("open") || by.isEmpty() || !published.isOpenToAll()) {
            return subscriptions.calendar(secret);
        }
        Published revision = published.inForce(parameter(request, "term"));
        Locale locale = parameter(request, "in").equals("en") ? Locale.ENGLISH : Locale.CHINESE;
        return Download.of(revision.calendar(by.get(), revision.owner(by.get(), parameter(request, "of")), locale));
    }

    private static String parameter(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }
}
