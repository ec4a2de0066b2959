package paike.web.terms;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import paike.ejb.access.Right;
import paike.ejb.audit.AuditService;
import paike.ejb.audit.AuditView;
import paike.ejb.paging.Paging;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.web.account.Caller;
import paike.web.faces.Query;

/** A term's latest timetables and events. */
@Named
@RequestScoped
public class OverviewPage {

    private static final Paging LATEST = Paging.of(0, 5);

    @Inject
    private TimetableService timetableService;

    @Inject
    private AuditService audit;

    @Inject
    private Caller caller;

    private String term;
    private List<TimetableSummary> timetables;
    private List<AuditView> events;

    @PostConstruct
    void load() {
        term = Query.text("term");
        timetables = timetableService.list(term, LATEST).rows();
        events = caller.may(Right.READ_AUDIT) ? audit.list(term, LATEST).rows() : List.of();
    }

    public String getTerm() {
        return term;
    }

    public List<TimetableSummary> getTimetables() {
        return timetables;
    }

    public List<AuditView> getEvents() {
        return events;
    }
}
