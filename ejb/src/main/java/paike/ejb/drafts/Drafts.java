package paike.ejb.drafts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Supplier;
import paike.core.dated.Commitments;
import paike.core.dated.DatedTimetable;
import paike.core.diagnosis.Shortages;
import paike.core.edit.Draft;
import paike.core.edit.EditRefused;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.report.Report;
import paike.core.score.Objective;
import paike.db.refusal.Refusal;
import paike.db.timetable.Timetable;
import paike.ejb.publication.Publications;
import paike.ejb.terms.FrozenInputs;
import paike.ejb.timetables.Timetables;

/** Gives a timetable the form in which it is edited or repaired, for services that have checked the caller. */
@ApplicationScoped
public class Drafts {

    private record Moment(DatedTimetable inForce, Term term, LocalDate today) {}

    private record Rest(Term term, Weeks past) {}

    // An editor asks for both at every step, and no step changes either.
    private final LastValue<Moment, Commitments> committed =
            new LastValue<>(moment -> Commitments.of(moment.inForce(), moment.term(), moment.today()));
    private final LastValue<Rest, Shortages> shortages =
            new LastValue<>(rest -> Report.shortages(rest.term(), rest.past()));

    @Inject
    private Timetables timetables;

    @Inject
    private FrozenInputs inputs;

    @Inject
    private Publications publications;

    public Draft of(Timetable timetable) {
        return of(timetable, inputs.term(timetable.inputId()));
    }

    /** Its rows under any data of its term, with all that the timetable in force commits a successor to. */
    public Draft of(Timetable timetable, Term term) {
        Commitments commitments = publications
                .inForce(timetable.config())
                .map(inForce ->
                        committed.of(new Moment(inForce, term, inForce.dates().dateAt(Instant.now()))))
                .orElse(Commitments.NONE);
        return new Draft(
                term,
                timetables.entries(timetable),
                timetable.pastWeeks().union(commitments.pastWeeks()),
                commitments.kept(),
                commitments.closed());
    }

    Report report(Draft draft, Objective objective) {
        return Report.of(
                draft.term(),
                draft.placements(),
                objective,
                draft.past(),
                shortages.of(new Rest(draft.term(), draft.past())));
    }

    /** Runs something of the editor's, and makes a refusal of what it does not allow. */
    static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (EditRefused e) {
            throw new Refusal(Refusal.Kind.CONFLICT, e.problem(), e.findings());
        }
    }
}
