package paike.web.schedule;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import paike.ejb.pull.PullService;
import paike.ejb.pull.PullView;
import paike.ejb.pull.SourcesView;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;

/** A term's pulls. */
@Named
@ViewScoped
public class PullsPage implements Serializable {

    @Inject
    private PullService service;

    private String term;
    private SourcesView sources;
    private final PagedRows<PullView> rows = new PagedRows<>(paging -> service.list(getTerm(), paging));

    @PostConstruct
    void open() {
        term = Query.text("term");
        sources = service.sources(term);
    }

    public String getTerm() {
        return term;
    }

    public SourcesView getSources() {
        return sources;
    }

    public PagedRows<PullView> getRows() {
        return rows;
    }
}
