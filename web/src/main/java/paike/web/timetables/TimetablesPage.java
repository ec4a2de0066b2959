package paike.web.timetables;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;

/** A term's timetables. */
@Named
@ViewScoped
public class TimetablesPage implements Serializable {

    @Inject
    private TimetableService service;

    private String term;
    private final PagedRows<TimetableSummary> timetables = new PagedRows<>(paging -> service.list(getTerm(), paging));

    @PostConstruct
    void open() {
        term = Query.text("term");
    }

    public String getTerm() {
        return term;
    }

    public PagedRows<TimetableSummary> getTimetables() {
        return timetables;
    }
}
