package paike.web.terms;

import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import paike.db.timetable.TimetableState;
import paike.ejb.terms.TermView;
import paike.ejb.timetables.TimetableSummary;
import paike.web.faces.Address;

/** A term's stage, and the page on which the work goes on. */
public record Standing(Stage stage, Address next) {

    /**
     * A timetable that waits for someone comes first, then work that is newer than what is published.
     *
     * @param timetables latest first
     */
    static Standing of(
            TermView term,
            Optional<Long> activeRun,
            List<TimetableSummary> timetables,
            LongPredicate waitsForDepartments) {
        Long published = term.published();
        List<TimetableSummary> newer = timetables.stream()
                .filter(timetable -> published == null || timetable.id() > published)
                .toList();
        return timetables.stream()
                .filter(timetable -> timetable.state() == TimetableState.IN_REVIEW)
                .findFirst()
                .map(timetable -> new Standing(
                        waitsForDepartments.test(timetable.id()) ? Stage.CONFIRMING : Stage.IN_REVIEW,
                        Address.of("review").with("id", timetable.id())))
                .or(() -> first(timetables, TimetableState.APPROVED, Stage.APPROVED))
                .or(() -> activeRun.map(
                        id -> new Standing(Stage.RUNNING, Address.of("run").with("id", id))))
                .or(() -> first(newer, TimetableState.DRAFT, Stage.DRAFT))
                .orElseGet(() -> atRest(term));
    }

    private static Optional<Standing> first(List<TimetableSummary> timetables, TimetableState state, Stage stage) {
        return timetables.stream()
                .filter(timetable -> timetable.state() == state)
                .findFirst()
                .map(timetable -> new Standing(stage, Address.of("timetable").with("id", timetable.id())));
    }

    private static Standing atRest(TermView term) {
        if (term.published() != null) {
            return new Standing(Stage.PUBLISHED, Address.of("published").with("term", term.code()));
        }
        return term.subjects() == 0 || term.rooms() == 0
                ? new Standing(Stage.EMPTY, Address.of("import").with("term", term.code()))
                : new Standing(Stage.READY, Address.of("runs").with("term", term.code()));
    }
}
