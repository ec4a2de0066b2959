package paike.ejb.publication;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import paike.core.dated.DatedTimetable;
import paike.core.model.Term;
import paike.ejb.timetables.WaiverView;

/**
 * One revision of a term's published timetable. Pages, files, calendars, the API and the feed are all made from this.
 * It is large and cheap to ask for again, so it belongs in no session.
 *
 * @param timetable the id of the timetable in force
 * @param madeFrom the data that this timetable was made from
 */
public record Published(
        int revision, Instant madeAt, long timetable, Term madeFrom, DatedTimetable dated, List<WaiverView> waivers) {

    public LocalDate today() {
        return dated.dates().dateAt(Instant.now());
    }
}
