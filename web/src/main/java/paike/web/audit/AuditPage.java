package paike.web.audit;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import paike.core.model.TermCalendar;
import paike.ejb.audit.AuditService;
import paike.ejb.audit.AuditView;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;
import paike.web.terms.Terms;

/** The audit log, of one term or of everything. */
@Named
@ViewScoped
public class AuditPage implements Serializable {

    @Inject
    private AuditService service;

    @Inject
    private Terms terms;

    private @Nullable String term;
    private ZoneId zone;
    private final PagedRows<AuditView> events = new PagedRows<>(paging -> service.list(getTerm(), paging));

    @PostConstruct
    void open() {
        term = Query.optional("term").orElse(null);
        zone = (term == null ? TermCalendar.DEFAULT : terms.get(term).config().calendar()).zone();
    }

    public @Nullable String getTerm() {
        return term;
    }

    public ZoneId getZone() {
        return zone;
    }

    public PagedRows<AuditView> getEvents() {
        return events;
    }
}
