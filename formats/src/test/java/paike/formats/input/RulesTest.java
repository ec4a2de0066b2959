package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.formats.fixture.Inputs.accepted;
import static paike.formats.fixture.Inputs.faults;
import static paike.formats.fixture.Inputs.files;
import static paike.formats.fixture.Inputs.read;
import static paike.formats.fixture.Inputs.term;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import paike.core.model.Party;
import paike.core.model.Rule;
import paike.core.model.Term;
import paike.formats.sheet.InputFile;
import paike.formats.snapshot.TermSnapshot;
import paike.formats.workbook.TermWorkbook;

class RulesTest {
    private static final String TASKS =
            "教学班编号,课程名称,教师,工号,班级,周次,周学时\nA,数学,张三,001,甲班,1-8,2\nB,英语,李四,002,乙班,1-8,2\nC,体育,王五,003,乙班,1-8,2\n";
    private static final String HEADER = "规则,对象类型,对象,上限,权重\n";
    private static final String RULES = HEADER + """
        每天最多节数,班级,全部,6,
        每周最多天数,教师,张三、李四(002),3天,2.5
        一天不跨校区,教师,,,必须
        one campus a half-day,class,乙班,,hard
        同时上课,,A;英语(B),,
        错开上课,教学班,A;B;C,,10
        """;

    @Test
    void readsEachKindOfRule() {
        assertThat(term(RULES, TASKS).rules())
                .containsExactly(
                        new Rule(Rule.Kind.MOST_PERIODS_A_DAY, Party.Kind.SMALL_CLASS, List.of(), 6, null),
                        new Rule(Rule.Kind.MOST_DAYS_A_WEEK, Party.Kind.TEACHER, List.of("001", "002"), 3, 2.5),
                        new Rule(Rule.Kind.ONE_CAMPUS_A_DAY, Party.Kind.TEACHER, List.of(), 0, null),
                        new Rule(Rule.Kind.ONE_CAMPUS_A_HALF_DAY, Party.Kind.SMALL_CLASS, List.of("乙班"), 0, null),
                        new Rule(Rule.Kind.SAME_TIME, Party.Kind.SUBJECT, List.of("A", "B"), 0, null),
                        new Rule(Rule.Kind.NO_OVERLAP, Party.Kind.SUBJECT, List.of("A", "B", "C"), 0, 10.0));
    }

    @Test
    void namesTheCellOfEachFault() {
        assertThat(faults(read(TASKS, HEADER + """
        少上课,教师,,,
        每天最多节数,教师,,,
        每周最多天数,教师,,8,
        每周最多天数,教室,,3,
        同时上课,教学班,A,,
        一天不跨校区,教师,赵六,,
        一天不跨校区,教师,,,0
        一天不跨校区,,,,
        """)))
                .containsExactly(
                        "2 规则 column.oneOf",
                        "3 上限 input.emptyCell",
                        "4 上限 rule.limit",
                        "5 对象类型 rule.bindsPeople",
                        "6 对象 rule.tooFewSubjects",
                        "7 对象 input.unknownTarget",
                        "8 权重 rule.weight",
                        "9 对象类型 input.emptyCell");
    }

    @Test
    void importingAgainReplacesOnlyTheRulesForTheSameTargets() {
        Term stored = term(RULES, TASKS);
        assertThat(accepted(TermReader.into(stored).read(files(RULES, TASKS)))).isEqualTo(stored);

        List<Rule> rules = accepted(TermReader.into(stored).read(files(HEADER + "每天最多节数,班级,,8,\n每天最多节数,班级,,6,5\n")))
                .rules();
        assertThat(rules)
                .hasSize(7)
                .containsAll(stored.rules().subList(1, 6))
                .doesNotContain(stored.rules().get(0));
    }

    @Test
    void aRuleThatLosesItsTargetsGoesAndNeverComesToBindEverybody() {
        Term stored = term(RULES, TASKS);
        Term left = accepted(TermReader.into(stored)
                .removingMissing()
                .read(files("教学班编号,课程名称,周次,周学时\nA,数学,1-8,2\n", "班级名称,班级人数\n甲班,30\n")));

        assertThat(left.rules()).containsExactlyElementsOf(stored.rules().subList(0, 3));
    }

    @Test
    void rulesSurviveTheSnapshotAndTheWorkbook() throws IOException {
        Term term = term(RULES, TASKS);

        assertThat(TermSnapshot.read(TermSnapshot.write(term))).isEqualTo(term);
        for (Locale locale : List.of(Locale.CHINESE, Locale.ENGLISH)) {
            assertThat(accepted(read(List.of(new InputFile(
                            "term.xlsx", TermWorkbook.of(term, "term", locale).bytes())))))
                    .isEqualTo(term);
        }
    }
}
