package paike.web.audit;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.text.Collator;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paike.core.model.TermCalendar;
import paike.db.audit.Action;
import paike.ejb.audit.AuditScope;
import paike.ejb.audit.AuditService;
import paike.ejb.audit.AuditView;
import paike.ejb.paging.Paging;
import paike.web.downloads.Attachment;
import paike.web.faces.PageFailure;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;
import paike.web.terms.Terms;
import paike.web.text.Say;

/** The audit log. What is searched for stands in the address, so a search can be kept or passed on. */
@Named
@ViewScoped
public class AuditPage implements Serializable {

    @Inject
    private AuditService service;

    @Inject
    private Terms terms;

    @Inject
    private Say say;

    private AuditScope scope;
    private String words;
    private String actor;
    private String action;
    private ZoneId zone;
    private List<Action> actions;
    private final PagedRows<AuditView> events = new PagedRows<>(paging -> service.search(getScope(), narrowed(paging)));

    @PostConstruct
    void open() {
        actions = service.actions().stream()
                .sorted(Comparator.comparing(each -> say.message(each.title()), Collator.getInstance(say.locale())))
                .toList();
        scope = new AuditScope(Query.optional("term").orElse(null), day("from"), day("to"));
        words = Query.optional("words").orElse("");
        actor = Query.optional("actor").orElse("");
        action = Query.optional("action").orElse("");
        zone = (scope.term() == null
                        ? TermCalendar.DEFAULT
                        : terms.get(scope.term()).config().calendar())
                .zone();
    }

    private static @Nullable LocalDate day(String name) {
        try {
            return Query.optional(name).map(LocalDate::parse).orElse(null);
        } catch (DateTimeParseException e) {
            throw PageFailure.missing();
        }
    }

    private Paging narrowed(Paging paging) {
        return paging.withSearch(words).withFilters(Map.of("actor", actor, "action", action));
    }

    public void export(AuditService.Format format) {
        Attachment.send(service.export(scope, narrowed(Paging.of(0, 1)), format, say.locale()));
    }

    public boolean isNarrowed() {
        return !scope.equals(new AuditScope(null, null, null)) || !(words + actor + action).isEmpty();
    }

    public AuditScope getScope() {
        return scope;
    }

    public String getWords() {
        return words;
    }

    public String getActor() {
        return actor;
    }

    public String getAction() {
        return action;
    }

    public List<Action> getActions() {
        return actions;
    }

    public ZoneId getZone() {
        return zone;
    }

    public PagedRows<AuditView> getEvents() {
        return events;
    }
}
