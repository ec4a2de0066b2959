package paike.formats.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.model.Term;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.Budget;
import paike.core.solve.Monitor;
import paike.core.solve.Solution;
import paike.core.solve.SolveSettings;
import paike.core.solve.Solver;
import paike.formats.fixture.Inputs;
import paike.formats.input.Reading;

class ExampleTermTest {
    @Test
    void hasTheCountsOfThePapersCase() {
        Term term = ExampleTerm.term();

        assertThat(term.classes()).hasSize(79);
        assertThat(term.smallClasses()).hasSize(93);
        assertThat(term.subjects()).hasSize(145);
        assertThat(term.rooms()).hasSize(18);
        assertThat(term.teachers()).hasSize(85);
        assertThat(term.subjects().stream()
                        .flatMap(subject -> subject.teachers().stream())
                        .distinct())
                .hasSize(85);
    }

    @Test
    void readsWithoutAWarning() {
        Reading reading = Inputs.read(ExampleTerm.files());

        assertThat(reading.faults()).isEmpty();
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void canBeSolvedCompletely() {
        Term term = ExampleTerm.term();
        var settings = new SolveSettings(Algorithm.ANNEAL, Objective.CAMPUS, Budget.ofMoves(100_000), 1, 1);

        Solution solution = Solver.solve(term, settings, Monitor.NONE);

        assertThat(Checks.of(term, solution.placements()).violations()).isEmpty();
    }
}
