package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import paike.core.check.Checks;
import paike.core.model.Room;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.formats.fixture.Inputs;
import paike.formats.fixture.RealTerms;

class RealTermsTest {
    @Test
    void readsTheCollegeAndWarnsOfItsDirt() {
        Reading reading = Inputs.read(RealTerms.college());
        Term term = Inputs.accepted(reading);

        assertThat(term.subjects()).hasSize(1365).filteredOn(Subject::scheduled).hasSize(1320);
        assertThat(term.rooms()).hasSize(291).filteredOn(Room::enabled).hasSize(289);
        assertThat(term.teachers()).hasSize(337);
        assertThat(term.subjects().stream().mapToInt(Subject::periods).sum()).isEqualTo(64_676);
        assertThat(reading.warnings())
                .filteredOn(warning -> !warning.cases().isEmpty())
                .extracting(
                        warning -> warning.message().key(),
                        warning -> warning.cases().size())
                .contains(
                        tuple("doubt.totalHours.all", 43),
                        tuple("doubt.roomName.all", 15),
                        tuple("doubt.otherCampus.all", 11),
                        tuple("doubt.noRoom.all", 63));
        assertThat(Inputs.warnings(reading)).doesNotContain("doubt.keyWords", "doubt.skippedRow.all");
    }

    @Test
    void readsTheUniversityAndItsPublishedTimetable() {
        Reading reading = TermReader.into(RealTerms.UNIVERSITY).read(RealTerms.university());
        Term term = Inputs.accepted(reading);

        assertThat(Inputs.warnings(reading)).isEmpty();
        assertThat(term.subjects()).hasSize(2278);
        assertThat(term.teachers()).hasSize(1817);
        assertThat(term.rooms()).hasSize(256);
        assertThat(term.subjects().stream().mapToInt(Subject::periods).sum()).isEqualTo(92_877);
        assertThat(Checks.of(term, reading.timetable().placements()).violations())
                .isEmpty();
    }

    @Test
    void theSameFilesAgainChangeNothing() {
        Term term = Inputs.accepted(Inputs.read(RealTerms.college()));

        Reading again = TermReader.into(term).removingMissing().read(RealTerms.college());

        assertThat(again.term()).isEqualTo(term);
        assertThat(again.changes()).isNotEmpty().allMatch(TableChanges::isEmpty);
    }
}
