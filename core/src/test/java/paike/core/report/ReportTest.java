package paike.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Term;
import paike.core.score.Objective;

class ReportTest {

    private final Term term = term().room(new Room("N", "", "North", "", "", 60, true))
            .room(new Room("S", "", "South", "", "", 40, true))
            .with(subject("maths").credit(4).teachers("T").classes("A").hours(4))
            .with(subject("art").credit(1).teachers("T").classes("A").hours(TERM.odd(), 3, 3))
            .build();

    private final List<Placement> timetable =
            List.of(at("maths", 1, 1, 2, "N"), at("maths", 3, 3, 4, "S"), at("art", TERM.odd(), 1, 9, 11, "S"));

    @Test
    void everydayFiguresCoverAllWeeks() {
        EverydayFigures figures = Report.of(term, timetable, Objective.CAMPUS).everyday();

        assertThat(figures.eveningOrWeekendPeriods()).isEqualTo(3 * 8);
        assertThat(figures.sameDayMeetings()).isZero();
        assertThat(figures.extraRooms()).isEqualTo(1);
        assertThat(figures.classLoadStdev()).isCloseTo((Math.sqrt(3.84) + Math.sqrt(0.96)) / 2, within(1e-9));
        assertThat(figures.teacherDays()).isEqualTo(2 * 16);
        assertThat(figures.teacherIdlePeriods()).isEqualTo(6 * 8);
        assertThat(figures.twoCampusDays()).isEqualTo(2 * 8);
        assertThat(figures.emptySeatShare()).isCloseTo((0.5 * 16 + 0.25 * 24) / 40, within(1e-9));
    }

    @Test
    void paperFiguresCoverTheBusiestWeek() {
        PaperFigures figures = Report.of(term, timetable, Objective.PAPER).paper();

        assertThat(figures.week()).isEqualTo(1);
        assertThat(figures.periodEffect()).isEqualTo(4 + 4 * 0.5 + 1);
        assertThat(figures.spacing()).isEqualTo(2 + 2);
        assertThat(figures.fitness()).isCloseTo(2.0 / 3 * 7 * 4 / Math.sqrt(0.8), within(1e-9));
    }

    @Test
    void aRowThatBreaksARuleCountsAsUnplaced() {
        List<Placement> clashing = List.of(timetable.get(0), timetable.get(1), at("art", TERM.odd(), 1, 1, 3, "S"));

        Report report = Report.of(term, clashing, Objective.CAMPUS);

        assertThat(report.checks().keepsHardRules()).isFalse();
        assertThat(report.periodsNeeded()).isEqualTo(64 + 24);
        assertThat(report.periodsUnplaced()).isEqualTo(24);
    }

    @Test
    void fewerUnplacedPeriodsRankFirstWhateverTheScore() {
        Report complete = Report.of(term, timetable, Objective.CAMPUS);
        Report empty = Report.of(term, List.of(), Objective.CAMPUS);

        assertThat(empty.score().value()).isLessThan(complete.score().value());
        assertThat(Stream.of(empty, complete).min(Report.BEST_FIRST)).contains(complete);
    }
}
