package paike.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static paike.core.fixture.SubjectBuilder.subject;
import static paike.core.fixture.TermBuilder.at;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paike.core.fixture.TermBuilder;
import paike.core.model.Placement;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.report.Report;
import paike.core.score.Objective;
import paike.core.solve.Algorithm;
import paike.core.solve.SearchFacts;
import paike.formats.fixture.Inputs;
import paike.formats.sheet.CsvText;

class OutputFilesTest {
    private final Term term = TermBuilder.term()
            .room("@R", 50)
            .with(
                    subject("=1+1").teachers("张三", "李四").classes("-a", "b").headCount(40),
                    subject("S2").headCount(99))
            .build();
    private final List<Placement> timetable = List.of(at("=1+1", Weeks.of(1, 2, 5, 7, 9), 2, 3, 4, "@R"));
    private final Report report = Report.of(term, timetable, Objective.CAMPUS);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void theTimetableHoldsNoFormulaAndReadsBackTheSame() throws IOException {
        TimetableCsv.write(term, timetable, out);

        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "\uFEFFsubject,course,classes,teachers,weeks,day,first_period,last_period,room",
                        "'=1+1," + CsvText.guard(term.subjects().get(0).course())
                                + ",'-a;b,张三;李四,\"1-2,5-9(单)\",2,3,4,'@R");
        assertThat(Inputs.read(out.toString(UTF_8)).timetable().placements()).isEqualTo(timetable);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'=1", "'007", "007", "'tis", "+86", "=\"1\"", "a\"b,c"})
    void anyCodeReadsBackTheSame(String code) throws IOException {
        List<Placement> rows = List.of(at(code, 1, 1, 2, code));
        TimetableCsv.write(term, rows, out);

        assertThat(Inputs.read(out.toString(UTF_8)).timetable().placements()).isEqualTo(rows);
    }

    @Test
    void eachUnplacedMeetingHasItsPeriodsAndReason() throws IOException {
        UnplacedCsv.write(report.unplaced(), Locale.CHINESE, out);

        assertThat(out.toString(UTF_8))
                .startsWith("\uFEFFsubject,weeks,periods,reason\r\n")
                .containsPattern("S2,1-16,32,.*50 座");
    }

    @Test
    void theReportHasItsFields() {
        JsonObject json = ReportJson.of(report, new SearchFacts(Algorithm.ANNEAL, 7, 2, 1000, 1.5), Locale.ENGLISH);

        assertThat(json.keySet())
                .containsExactly(
                        "periods_needed",
                        "periods_unplaced",
                        "periods_unplaceable",
                        "checks",
                        "objective",
                        "paper",
                        "everyday",
                        "search");
        assertThat(json.getInt("periods_unplaced")).isEqualTo(54);
        assertThat(json.getValue("/checks/completeness/passed")).isEqualTo(JsonValue.FALSE);
        assertThat(json.getValue("/checks/class_clash/passed")).isEqualTo(JsonValue.TRUE);
        assertThat(json.get("search"))
                .hasToString("{\"algorithm\":\"anneal\",\"seed\":7,\"threads\":2,\"moves\":1000,\"seconds\":1.5}");
    }
}
