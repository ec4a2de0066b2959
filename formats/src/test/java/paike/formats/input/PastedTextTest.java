package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.formats.fixture.Inputs.accepted;
import static paike.formats.fixture.Inputs.faults;
import static paike.formats.fixture.Inputs.files;
import static paike.formats.fixture.Inputs.read;
import static paike.formats.fixture.Inputs.term;
import static paike.formats.fixture.Inputs.warnings;

import java.time.LocalDate;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.model.Placement;
import paike.core.model.SmallClass;
import paike.core.model.Teacher;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.formats.value.Dates;

/** What is left in a sheet that was pasted together, or that a script has written. */
class PastedTextTest {
    private static final String CLASSES = "班级名称,班级人数\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```csv\n" + CLASSES + "甲班,30\n```\n",
                CLASSES + "----,----\n甲班,30\n====,====\n",
                CLASSES + ",-\n甲班,30\n",
                CLASSES + "\033[1;32m甲班\033[0m,30\n"
            })
    void ruledLinesFencesAndColoursAreNoData(String text) {
        assertThat(term(text).smallClasses()).containsExactly(new SmallClass("甲班", 30, ""));
    }

    @Test
    void aPointThatMayMarkThousandsIsToldOf() {
        assertThat(warnings(read(CLASSES + "甲班,1.000\n"))).containsExactly("doubt.point.all");
        assertThat(warnings(read(CLASSES + "甲班,45.000\n"))).isEmpty();
    }

    @Test
    void aFileWithoutRowsIsToldOf() {
        assertThat(warnings(read(CLASSES))).containsExactly("doubt.noRows");
    }

    @Test
    void aListOfTeachersWithoutNamesErasesNone() {
        Term stored = term("工号,姓名\n0012,王颖\n");

        assertThat(accepted(TermReader.into(stored).read(files("工号,姓名,院系\n0012,,理学院\n")))
                        .teachers())
                .containsExactly(new Teacher("0012", "王颖", "理学院", ""));
    }

    @Test
    void daysAndPeriodsMayHaveAnExponent() {
        assertThat(read("subject,weeks,day,first_period,last_period,room\nA,1-8,5E+00,9.0E+00,1.1E+01,\n")
                        .timetable()
                        .placements())
                .extracting(Placement::time)
                .containsExactly(new Time(5, 9, 11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"46272", "46272.0", "7 Sep 2026", "07-SEP-2026", "September 7, 2026", "7 September 2026"})
    void aDateMayBeExcelsNumberOrNameItsMonth(String text) {
        assertThat(Dates.date(text)).isEqualTo(LocalDate.of(2026, 9, 7));
    }

    @Test
    void aDateWithTheYearLastIsRefusedWithTheReason() {
        assertThat(faults(read("日期,安排\n07/09/2026,放假\n31 Sep 2026,放假\n")))
                .containsExactly("2 日期 value.dayOrMonth", "3 日期 value.date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"14:30", "2:30 PM", "2:30:00 pm", "下午2:30", "下午 14:30", "0.604166667"})
    void aTimeMayBeExcelsNumberOrOnTheTwelveHourClock(String text) {
        assertThat(Dates.clock(text)).isEqualTo(LocalTime.of(14, 30));
    }
}
