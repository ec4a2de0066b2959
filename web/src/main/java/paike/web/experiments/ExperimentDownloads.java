package paike.web.experiments;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import paike.db.refusal.Refusal;
import paike.ejb.experiments.ExperimentService;
import paike.formats.output.ExperimentFile;
import paike.web.downloads.Attachment;
import paike.web.faces.Failure;
import paike.web.faces.PageFailure;

/** Serves an experiment's files, as in {@code /download/experiment/convergence.csv?id=7}. */
@WebServlet(ExperimentDownloads.PATH + "*")
public class ExperimentDownloads extends HttpServlet {

    static final String PATH = "/download/experiment/";

    @Inject
    private ExperimentService experiments;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            ExperimentFile file = Arrays.stream(ExperimentFile.values())
                    .filter(known -> ("/" + known.fileName()).equals(request.getPathInfo()))
                    .findFirst()
                    .orElseThrow(PageFailure::missing);
            long id = Long.parseLong(request.getParameter("id"));
            Attachment.send(experiments.download(id, file, request.getLocale()), response);
        } catch (NumberFormatException e) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        } catch (Refusal | PageFailure e) {
            response.sendError(Failure.of(e).status());
        }
    }
}
