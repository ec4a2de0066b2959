package paike.web.api.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import paike.core.text.Message;
import paike.db.refusal.Refusal;
import paike.ejb.imports.FaultyFiles;
import paike.formats.input.Fault;

/** An error as RFC 9457 has it. Beside the standard members, {@code code} names the message for programs. */
public final class Problem {

    private static final String MEDIA_TYPE = "application/problem+json;charset=UTF-8";
    private static final int UNPROCESSABLE = 422;

    private final int status;
    private final Locale locale;
    private final Answer body;

    private Problem(int status, String title, Message message, HttpServletRequest request) {
        this.status = status;
        this.locale = Language.of(request);
        this.body = new Answer()
                .with("type", "about:blank")
                .with("title", title)
                .with("status", status)
                .with("detail", message.in(locale))
                .with("instance", request.getRequestURI())
                .with("code", message.key());
    }

    public static Problem of(Response.StatusType status, Message message, HttpServletRequest request) {
        return new Problem(status.getStatusCode(), status.getReasonPhrase(), message, request);
    }

    static Problem of(Refusal refusal, HttpServletRequest request) {
        Message message = refusal.problem();
        Problem problem = switch (refusal.kind()) {
            case FORBIDDEN -> of(Response.Status.FORBIDDEN, message, request);
            case NOT_FOUND -> of(Response.Status.NOT_FOUND, message, request);
            case CONFLICT -> of(Response.Status.CONFLICT, message, request);
            case TOO_LARGE -> of(Response.Status.REQUEST_ENTITY_TOO_LARGE, message, request);
            case INVALID -> new Problem(UNPROCESSABLE, "Unprocessable Content", message, request);
        };
        if (!refusal.details().isEmpty()) {
            problem.body.with("findings", refusal.details(), finding -> finding.in(problem.locale));
        }
        if (refusal instanceof FaultyFiles files) {
            problem.body.with("faults", files.faults(), fault -> fault(fault, problem.locale));
        }
        return problem;
    }

    /** A place in an uploaded file, and what is wrong there. */
    public static Answer fault(Fault fault, Locale locale) {
        return new Answer()
                .with("file", fault.file())
                .with("sheet", fault.sheet())
                .with("row", fault.row() == 0 ? null : fault.row())
                .with("column", fault.column())
                .with("columnNumber", fault.columnNumber() == 0 ? null : fault.columnNumber())
                .with("value", fault.value())
                .with("message", fault.message().in(locale))
                .with("code", fault.message().key());
    }

    Response.ResponseBuilder toResponse() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .language(locale)
                .entity(body.build().toString());
    }

    /** For code that runs before the resources do. */
    public void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MEDIA_TYPE);
        response.setHeader(HttpHeaders.CONTENT_LANGUAGE, locale.toLanguageTag());
        response.getOutputStream().write(body.build().toString().getBytes(StandardCharsets.UTF_8));
    }
}
