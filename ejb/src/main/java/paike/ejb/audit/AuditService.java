package paike.ejb.audit;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.jspecify.annotations.Nullable;
import paike.db.audit.AuditEntry;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.paging.Listing;
import paike.ejb.paging.Page;
import paike.ejb.paging.Paging;
import paike.ejb.terms.Terms;

/** Reads the audit log. Entries are written by the services that act, and nothing changes them. */
@Stateless
public class AuditService {

    private static final Listing<AuditEntry> ENTRIES = new Listing<>(AuditEntry.class, "r.loggedAt desc, r.id desc")
            .sorted("time", "r.loggedAt")
            .text("actor", "r.actor")
            .exact("action", "r.actionId")
            .text("term", "r.term")
            .text("comment", "r.remark")
            .searched("description", "r.searchText");

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Terms terms;

    /**
     * The latest entries first. Those about accounts belong to no term, and only whoever keeps accounts sees them.
     *
     * @param term null for all terms
     */
    public Page<AuditView> list(@Nullable String term, Paging paging) {
        caller.require(Right.READ_AUDIT);
        Page<AuditEntry> page = term != null
                ? ENTRIES.page(
                        entities, paging, "r.term = ?1", terms.require(term).code())
                : ENTRIES.page(entities, paging, caller.may(Right.KEEP_ACCOUNTS) ? "r.id > 0" : "r.term is not null");
        return page.map(AuditView::of);
    }
}
