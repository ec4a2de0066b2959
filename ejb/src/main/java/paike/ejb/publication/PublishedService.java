package paike.ejb.publication;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import paike.core.dated.DatedTimetable;
import paike.core.model.Weeks;
import paike.db.term.ConfigRow;
import paike.db.timetable.Timetable;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.settings.Installation;
import paike.ejb.terms.Terms;
import paike.ejb.timetables.Timetables;

/** Shows what is published to whoever is signed in, and to anyone where the installation allows that. */
@Stateless
public class PublishedService {

    /** For this long, readers are shown which lessons a new timetable has moved. */
    private static final Duration NEWS = Duration.ofDays(14);

    /** A term with a published timetable. */
    public record PublishedTerm(String code, String label) implements Serializable {}

    @Inject
    private Caller caller;

    @Inject
    private Installation installation;

    @Inject
    private Terms terms;

    @Inject
    private Revisions revisions;

    @Inject
    private Publications publications;

    @Inject
    private Timetables timetables;

    /** Whether published timetables can be read without a sign-in. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public boolean isOpenToAll() {
        return installation.flag("paike.readers.public", false);
    }

    /** The latest first. */
    public List<PublishedTerm> terms() {
        return published().stream().map(PublishedService::view).toList();
    }

    /** The one that a reader most likely wants: that being taught, else the next to begin, else the latest. */
    public Optional<PublishedTerm> currentTerm() {
        List<ConfigRow> all = published();
        Instant now = Instant.now();
        ConfigRow next = null;
        for (ConfigRow config : all) {
            LocalDate today = LocalDate.ofInstant(now, config.zone());
            if (!today.isBefore(config.firstMonday())) {
                return Optional.of(view(next != null && isOver(config, today) ? next : config));
            }
            next = config;
        }
        return Optional.ofNullable(next).map(PublishedService::view);
    }

    private boolean isOver(ConfigRow config, LocalDate today) {
        return !today.isBefore(
                config.firstMonday().plusWeeks(revisions.require(config).dated().weekCount()));
    }

    public Published inForce(String term) {
        requireReader();
        return revisions.require(terms.require(term));
    }

    /** What was in force before the present timetable, if that is still news. */
    public Optional<DatedTimetable> justReplaced(String term) {
        requireReader();
        ConfigRow config = terms.require(term);
        return revisions
                .publicationAt(config, config.revision())
                .filter(revision -> revision.madeAt().plus(NEWS).isAfter(Instant.now()))
                .flatMap(revision -> revisions.at(config, revision.number() - 1))
                .map(Published::dated);
    }

    /** The past weeks in which a timetable differs from the one in force, and which its publication would not touch. */
    public Weeks weeksNotReplaced(long id) {
        caller.require(Right.READ_DRAFTS);
        Timetable timetable = timetables.require(id);
        Weeks kept = timetable.state().isPublic() ? Weeks.NONE : publications.weeksKept(timetable);
        return kept.isEmpty()
                ? kept
                : kept.intersection(revisions
                        .require(timetable.config())
                        .dated()
                        .weeksUnlike(timetables.content(timetable).placements()));
    }

    private List<ConfigRow> published() {
        requireReader();
        return terms.allPublished();
    }

    private static PublishedTerm view(ConfigRow config) {
        return new PublishedTerm(config.code(), config.label());
    }

    private void requireReader() {
        if (!isOpenToAll()) {
            caller.require(Right.READ_TERMS);
        }
    }
}
