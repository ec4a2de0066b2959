package paike.ejb.terms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.db.term.ConfigRow;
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

    /** The latest first. */
    List<ConfigRow> latest(int most) {
        return latestFirst("").setMaxResults(most).getResultList();
    }

    /** Those with a timetable in force, the latest first. */
    public List<ConfigRow> allPublished() {
        return latestFirst(" where c.revision > 0").getResultList();
    }

    /** A list of settings is loaded for all of them at once, when the first is asked for it. */
    private TypedQuery<ConfigRow> latestFirst(String condition) {
        TypedQuery<ConfigRow> query = entities.createQuery(
                        "select c from ConfigRow c" + condition + " order by c.firstMonday desc, c.id desc",
                        ConfigRow.class)
                .setHint("eclipselink.batch.type", "IN");
        Stream.of("slotWeights", "criterionWeights", "bells", "holidays", "makeUpDays")
                .forEach(list -> query.setHint("eclipselink.batch", "c." + list));
        return query;
    }

    public boolean hasSubjects(ConfigRow config) {
        return !entities.createQuery("select s.id from SubjectRow s where s.config = :config", Long.class)
                .setParameter("config", config)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    /** Refuses a term that has nothing to solve. */
    public void requireSubjects(ConfigRow config) {
        if (!hasSubjects(config)) {
            throw Refusal.conflict("refusal.noSubjects", config.code());
        }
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
