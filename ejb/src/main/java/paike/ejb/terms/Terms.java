package paike.ejb.terms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.db.term.ConfigRow;
import paike.db.term.TermRow;
import paike.db.timetable.TimetableState;

/** Finds and locks stored terms, for services that have checked the caller. */
@ApplicationScoped
public class Terms {

    @PersistenceContext
    private EntityManager entities;

    public Optional<ConfigRow> find(String code) {
        if (!Text.isStorable(code)) {
            return Optional.empty();
        }
        return entities
                .createQuery("select c from ConfigRow c where c.code = :code", ConfigRow.class)
                .setParameter("code", code)
                .getResultList()
                .stream()
                .findAny();
    }

    public ConfigRow require(String code) {
        return find(code).orElseThrow(() -> Refusal.notFound("refusal.noTerm", Text.quote(code)));
    }

    /** Waits until nobody else is changing the term, and keeps others out until the transaction ends. */
    public ConfigRow lock(String code) {
        return lock(require(code));
    }

    public ConfigRow lock(ConfigRow config) {
        entities.refresh(config, LockModeType.PESSIMISTIC_WRITE);
        return config;
    }

    public long count(Class<? extends TermRow> table, ConfigRow config) {
        return entities.createQuery(
                        "select count(r) from " + table.getSimpleName() + " r where r.config = :config", Long.class)
                .setParameter("config", config)
                .getSingleResult();
    }

    /** The id of the timetable in force. */
    public Optional<Long> published(ConfigRow config) {
        return entities
                .createQuery("select t.id from Timetable t where t.config = :config and t.state = :state", Long.class)
                .setParameter("config", config)
                .setParameter("state", TimetableState.PUBLISHED)
                .getResultList()
                .stream()
                .findAny();
    }

    /** Loads all of a term's rows. The term must be locked, or an import could slip in between two tables. */
    public StoredTerm load(ConfigRow config) {
        return new StoredTerm(entities, config, null);
    }
}
