package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.compare.Comparison;
import paike.core.diagnosis.Cause;
import paike.core.diagnosis.Diagnosis;
import paike.core.model.Config;
import paike.core.model.Party;
import paike.core.model.Placement;
import paike.core.model.Room;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.model.Weeks;
import paike.core.model.Wish;
import paike.core.remedy.Remedies;
import paike.core.remedy.Remedy;
import paike.core.repair.Keep;
import paike.core.report.Report;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.Budget;
import paike.core.solve.Monitor;
import paike.core.solve.SolveSettings;
import paike.core.solve.Solver;
import paike.formats.fixture.RealTerms;

/** What a clerk does to real terms after the first run. */
class RealRepairsTest {

    private static final SolveSettings BRIEF =
            new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofMoves(1_500_000), 1, 1);

    private Term term;
    private List<Placement> published;

    private void readUniversity() {
        Reading reading = TermReader.into(RealTerms.UNIVERSITY).read(RealTerms.university());
        term = reading.term();
        published = reading.timetable().placements();
    }

    private List<Placement> repaired(Term changed) {
        return Solver.repair(changed, new Keep(Keep.Mode.LEAST_CHANGE, published, ""), BRIEF, Monitor.NONE)
                .placements();
    }

    @Test
    void nothingMovesWhileTheDataStays() {
        readUniversity();

        assertThat(Set.copyOf(repaired(term))).isEqualTo(Set.copyOf(published));
        assertThat(Diagnosis.of(term).causes()).isEmpty();
    }

    @Test
    void closingFiveBusyRoomsMovesLittleMoreThanTheirLessons() {
        readUniversity();
        Map<String, Integer> lessons = published.stream()
                .collect(Collectors.groupingBy(
                        Placement::room,
                        Collectors.summingInt(row -> row.weeks().count())));
        List<String> closed = term.rooms().stream()
                .filter(room -> room.campus().equals("闵行") && room.type().equals("多媒体教室") && room.seats() <= 60)
                .map(Room::code)
                .sorted(Comparator.comparing(code -> -lessons.getOrDefault(code, 0)))
                .limit(5)
                .toList();
        Term changed = term.withRooms(term.rooms().stream()
                .filter(room -> !closed.contains(room.code()))
                .toList());

        List<Placement> repaired = repaired(changed);

        int displaced = closed.stream().mapToInt(lessons::get).sum();
        assertThat(Checks.of(changed, repaired).violations()).isEmpty();
        assertThat(Comparison.of(term, published, changed, repaired).shifts().stream()
                        .mapToInt(shift -> shift.before().weeks().count())
                        .sum())
                .isBetween(displaced, displaced * 11 / 10);
    }

    @Test
    void everyTeacherCanHaveAWeekdayOff() {
        readUniversity();
        Map<String, Set<Integer>> taught = new HashMap<>();
        for (Placement row : published) {
            term.subject(row.subject())
                    .orElseThrow()
                    .teachers()
                    .forEach(key -> taught.computeIfAbsent(key, absent -> new HashSet<>())
                            .add(row.time().day()));
        }
        List<Wish> daysOff = new ArrayList<>();
        taught.forEach((key, days) -> IntStream.rangeClosed(1, 5)
                .filter(day -> !days.contains(day))
                .findFirst()
                .ifPresent(day -> daysOff.add(
                        new Wish(Party.Kind.TEACHER, key, Weeks.ALL, new Time(day, 1, 14), Wish.Strength.CLOSED))));
        Term changed = term.withWishes(daysOff);

        assertThat(daysOff).hasSizeGreaterThan(1500);
        assertThat(Checks.of(changed, Solver.solve(changed, BRIEF, Monitor.NONE).placements())
                        .violations())
                .isEmpty();
    }

    @Test
    void theCollegeHasTwoCausesAndTheBestRemedyOfEachGainsWhatItPromises() {
        Term college = TermReader.into(Config.DEFAULT).read(RealTerms.college()).term();
        List<Cause> causes = Diagnosis.of(college).causes();

        assertThat(causes)
                .extracting(Cause::kind, Cause::periods)
                .containsExactly(tuple(Cause.Kind.ROOM_POOL, 3936L), tuple(Cause.Kind.NO_ROOM, 2708L));
        assertThat(causes.get(0).parties())
                .extracting(Party::key)
                .containsExactly("JYYSZX205", "JYYSZX207", "JYYSZX208", "XDNYZX304");
        assertThat(causes.get(1).subjects()).hasSize(63);
        for (Cause cause : causes) {
            Remedy best = new Remedies(college).of(cause).get(0);
            Term mended = best.applyTo(college);
            Report after =
                    Report.of(mended, Solver.solve(mended, BRIEF, Monitor.NONE).placements(), Objective.CAMPUS);
            assertThat(after.periodsUnplaced()).as("%s", best.description()).isLessThanOrEqualTo(6644 - best.gain());
        }
    }
}
