package paike.ejb.publication;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import paike.core.dated.Commitments;
import paike.core.dated.DatedTimetable;
import paike.core.dated.Republication;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.text.Message;
import paike.db.publication.RevisionKind;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.ejb.terms.FrozenInputs;
import paike.ejb.timetables.TimetableContent;
import paike.ejb.timetables.Timetables;

/** What the timetable in force means for the next one, for services that have checked the caller. */
@ApplicationScoped
public class Publications {

    @Inject
    private FrozenInputs inputs;

    @Inject
    private Timetables timetables;

    @Inject
    private Revisions revisions;

    /** The published timetable with its dated changes. */
    public Optional<DatedTimetable> inForce(ConfigRow config) {
        return revisions.latest(config).map(Published::dated);
    }

    /** The weeks that are no longer planned but on record; none until a timetable is published. */
    public Weeks pastWeeks(ConfigRow config) {
        return revisions
                .latest(config)
                .map(published -> published.dated().pastWeeks(published.today()))
                .orElse(Weeks.NONE);
    }

    /** What a repair must leave alone. The term must be locked. */
    public Commitments commitments(ConfigRow config) {
        return revisions
                .latest(config)
                .map(published -> Commitments.of(published.dated(), inputs.today(config), published.today()))
                .orElse(Commitments.NONE);
    }

    /** All that stands against publishing a timetable now. The term must be locked. */
    public List<Message> findings(Timetable timetable) {
        List<Message> findings = timetable.findings(timetables.checkToday(timetable));
        return findings.isEmpty() ? outcome(timetable).findings() : findings;
    }

    /** Makes a timetable that has no findings the term's next revision, and returns its number. The term must be locked. */
    public int publish(Timetable timetable, Instant now) {
        DatedTimetable next = outcome(timetable).timetable();
        int number = timetable.publish(now);
        revisions.add(timetable.config(), RevisionKind.PUBLICATION, timetable.id(), next);
        return number;
    }

    private Republication outcome(Timetable timetable) {
        ConfigRow config = timetable.config();
        TimetableContent content = timetables.content(timetable);
        Term data = inputs.today(config);
        DatedTimetable earlier = inForce(config).orElseGet(() -> DatedTimetable.of(data, List.of()));
        return Republication.of(
                earlier,
                content.term(),
                content.placements(),
                pastWeeks(config),
                data,
                earlier.dates().dateAt(Instant.now()),
                revisions.lastMeetingId(config));
    }
}
