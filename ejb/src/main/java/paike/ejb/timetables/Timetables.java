package paike.ejb.timetables;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import paike.core.check.Checks;
import paike.core.model.Placement;
import paike.core.report.Report;
import paike.core.solve.SearchFacts;
import paike.db.refusal.Refusal;
import paike.db.term.ConfigRow;
import paike.db.timetable.PlacementRow;
import paike.db.timetable.Timetable;
import paike.db.timetable.TimetableReport;
import paike.db.timetable.TimetableState;
import paike.ejb.database.RecentValues;
import paike.ejb.terms.FrozenInputs;
import paike.ejb.terms.Terms;

/** Stores, finds and checks timetables, for services that have checked the caller. */
@ApplicationScoped
public class Timetables {

    private final RecentValues<List<Placement>> recentPlacements = new RecentValues<>(12);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Terms terms;

    @Inject
    private FrozenInputs inputs;

    /** Stores a new draft, and gives it its id. */
    public void store(Timetable draft, List<Placement> placements, Report report, @Nullable SearchFacts search) {
        entities.persist(draft);
        entities.flush();
        placements.forEach(placement -> entities.persist(new PlacementRow(draft, placement)));
        entities.persist(new TimetableReport(draft, report, search));
    }

    public Timetable require(long id) {
        return Optional.ofNullable(entities.find(Timetable.class, id))
                .orElseThrow(() -> Refusal.notFound("refusal.noTimetable", id));
    }

    /** The timetable as it is once its term is locked. */
    public Timetable lock(long id) {
        Timetable timetable = require(id);
        terms.lock(timetable.config());
        entities.refresh(timetable);
        return timetable;
    }

    public TimetableContent content(Timetable timetable) {
        return new TimetableContent(inputs.term(timetable.inputId()), placements(timetable.id()));
    }

    /** The checks against the data that the timetable was made from. */
    public Checks check(Timetable timetable) {
        TimetableContent content = content(timetable);
        return Checks.of(content.term(), content.placements());
    }

    /** The checks against the term's data as it is now. The term must be locked. */
    public Checks checkToday(Timetable timetable) {
        return Checks.of(inputs.today(timetable.config()), placements(timetable.id()));
    }

    /** The timetable, if any, that an earlier import made of these placements and of the data that the term has now. */
    public Optional<Long> importedAs(ConfigRow config, List<Placement> placements) {
        return entities
                .createQuery("select t from Timetable t where t.config = :config and t.runId is null", Timetable.class)
                .setParameter("config", config)
                .getResultList()
                .stream()
                .filter(timetable -> timetable.state() != TimetableState.SUPERSEDED)
                .filter(timetable -> inputs.isCurrent(timetable.inputId(), config))
                .map(Timetable::id)
                .filter(id -> placements(id).equals(placements))
                .findAny();
    }

    private List<Placement> placements(long id) {
        return recentPlacements.get(
                id,
                () -> entities
                        .createQuery(
                                "select p from PlacementRow p where p.timetableId = :id order by p.id",
                                PlacementRow.class)
                        .setParameter("id", id)
                        .getResultList()
                        .stream()
                        .map(PlacementRow::toModel)
                        .toList());
    }
}
