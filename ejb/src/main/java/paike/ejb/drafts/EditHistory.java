package paike.ejb.drafts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import paike.db.draft.DraftEdit;

/** Keeps the steps of a draft. Each editor undoes their own, the latest first. */
@ApplicationScoped
public class EditHistory {

    private static final String OF_DRAFT = "select e from DraftEdit e where e.timetableId = :id";
    private static final String OWN = " and e.madeBy = :actor and e.undone = :undone";

    @PersistenceContext
    private EntityManager entities;

    /** A new step ends the chance to redo those that its editor has undone. */
    void add(DraftEdit edit) {
        entities.createQuery("delete from DraftEdit e where e.timetableId = :id" + OWN)
                .setParameter("id", edit.timetableId())
                .setParameter("actor", edit.madeBy())
                .setParameter("undone", true)
                .executeUpdate();
        entities.persist(edit);
    }

    Optional<DraftEdit> toUndo(long draft, String actor) {
        return own(draft, actor, false, "e.id desc");
    }

    Optional<DraftEdit> toRedo(long draft, String actor) {
        return own(draft, actor, true, "e.id");
    }

    private Optional<DraftEdit> own(long draft, String actor, boolean undone, String order) {
        return entities
                .createQuery(OF_DRAFT + OWN + " order by " + order, DraftEdit.class)
                .setParameter("id", draft)
                .setParameter("actor", actor)
                .setParameter("undone", undone)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    List<DraftEdit> latest(long draft, int most) {
        return entities.createQuery(OF_DRAFT + " order by e.id desc", DraftEdit.class)
                .setParameter("id", draft)
                .setMaxResults(most)
                .getResultList();
    }
}
