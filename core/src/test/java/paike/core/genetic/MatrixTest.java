package paike.core.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static paike.core.fixture.SubjectBuilder.TERM;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;
import static paike.core.fixture.TermBuilder.term;
import static paike.core.schedule.Problem.NONE;

import org.junit.jupiter.api.Test;

class MatrixTest {

    /**
     * Maths (4 credits, X and Y, 60 of 80 seats) is on Monday in slot 1 and Wednesday in slot 2. Art (2 credits, X, 20 of
     * 40 seats) is on Monday in slot 3.
     *
     * <p>X: f1 = 4 + 2 + 2 = 8; f2 = 2 + 2 = 4; its days 2, 0, 1, 0, 0 have the variance 0.8. Y: f1 = 6; f2 = 2; its days
     * 1, 0, 1, 0, 0 have the variance 0.3. f4 = (0.75 + 0.75 + 0.5) / 3. So the fitness is 2/3 × (32 / √0.8 + 12 / √0.3).
     */
    @Test
    void theFitnessOfAWorkedCase() {
        Genes genes = Genes.of(term().room("large", 80)
                .room("small", 40)
                .with(subject("maths").credit(4).classes("X", "Y").headCount(60).hours(4))
                .with(subject("art").credit(2).classes("X").headCount(20))
                .build());

        Individual individual = genes.individual(
                at("maths", 1, 1, 2, "large"), at("maths", 3, 3, 4, "large"), at("art", 1, 5, 6, "small"));

        assertThat(individual.fitness()).isCloseTo(38.4573, within(0.0001));
    }

    @Test
    void aCellHoldsMeetingsWhoseWeeksDoNotOverlap() {
        Matrix matrix = Genes.of(term().room("R", 30)
                        .with(subject("odd").hours(TERM.odd(), 2, 2))
                        .with(subject("even").hours(TERM.even(), 2, 2), subject("all"))
                        .build())
                .bench()
                .matrix();

        assertThat(matrix.put(0, 0, 0)).isTrue();
        assertThat(matrix.put(1, 0, 0)).isTrue();
        assertThat(matrix.put(2, 0, 0)).isFalse();
    }

    @Test
    void aBlockBarsTheCellBelowItButNotToItself() {
        Matrix matrix = Genes.of(term().grid(1, "1-2,3-4,5-6")
                        .room("R", 30)
                        .with(subject("block").hours(TERM, 4, 4), subject("short"))
                        .build())
                .bench()
                .matrix();
        matrix.put(0, 0, 0);

        assertThat(matrix.put(1, 1, 0)).isFalse();
        assertThat(matrix.put(1, 2, 0)).isTrue();
        assertThat(matrix.occupant(0, 1, 0)).isEqualTo(1);
        assertThat(matrix.move(0, 1, 0, 1)).isTrue();
        assertThat(matrix.schedule().start(1)).isZero();
    }

    @Test
    void theColumnWithoutARoomHoldsAnyNumber() {
        Matrix matrix = Genes.of(term().room("R", 30)
                        .with(subject("A").withoutRoom(), subject("B").withoutRoom(), subject("indoors"))
                        .build())
                .bench()
                .matrix();

        assertThat(matrix.put(0, 0, NONE)).isTrue();
        assertThat(matrix.put(1, 0, NONE)).isTrue();
        assertThat(matrix.put(2, 0, NONE)).isFalse();
    }
}
