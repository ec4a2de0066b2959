package paike.web.api.openapi;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Serves the OpenAPI document. It holds nothing but what the source code does, so it needs no token. */
@WebServlet(DocumentServlet.PATH)
public class DocumentServlet extends HttpServlet {

    public static final String PATH = "/api/v1/openapi.json";

    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try (InputStream document = DocumentServlet.class.getResourceAsStream("openapi.json")) {
            response.setContentType("application/json;charset=UTF-8");
            Objects.requireNonNull(document, "The build has not generated openapi.json")
                    .transferTo(response.getOutputStream());
        }
    }
}
