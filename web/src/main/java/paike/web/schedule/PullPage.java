package paike.web.schedule;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import paike.ejb.pull.PullService;
import paike.ejb.pull.PullView;
import paike.web.downloads.Attachment;
import paike.web.faces.Address;
import paike.web.faces.Feedback;
import paike.web.faces.Query;

/** One pull's report, and the decision on one that is held. */
@Named
@ViewScoped
public class PullPage implements Serializable {

    @Inject
    private PullService service;

    @Inject
    private Feedback feedback;

    private PullView pull;
    private List<String> files;

    @PostConstruct
    void open() {
        pull = service.get(Query.number("id"));
        files = service.files(pull.id());
    }

    public void release() {
        feedback.attempt(() -> show(service.release(pull.id())));
    }

    public void discard() {
        feedback.attempt(() -> show(service.discard(pull.id())));
    }

    public void download(String file) {
        feedback.attempt(() -> Attachment.send(service.file(pull.id(), file)));
    }

    private static void show(PullView decided) {
        Address.of("pull").with("id", decided.id()).open();
    }

    public PullView getPull() {
        return pull;
    }

    public List<String> getFiles() {
        return files;
    }
}
