package paike.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static paike.formats.fixture.Inputs.accepted;
import static paike.formats.fixture.Inputs.files;
import static paike.formats.fixture.Inputs.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import paike.core.model.Subject;
import paike.core.model.Term;

class MadeUpCodesTest {
    private static final String HEADER = "课程名称,教师,班级,周次,周学时,人数,指定教室类型,指定时间\n";
    private static final String LECTURE = "物理,张三,甲班,1-16,2,40,多媒体,\n";
    private static final String LAB = "物理,李四,甲班,5-12,2,40,实验室,\n";

    @Test
    void twoSubjectsOfOneCourseAndClassKeepTheirCodesThroughEditsWithoutAStoredTerm() {
        Term before = term(HEADER + LECTURE + LAB);
        Term after = term(HEADER + "物理,赵六,甲班,1-8,4,38,实验室,\n物理,王五,甲班,2-17,4,41,多媒体,周一1-2节\n");

        assertThat(codesBy(after, subject -> subject.roomNeed().type()))
                .hasSize(2)
                .isEqualTo(codesBy(before, subject -> subject.roomNeed().type()));
    }

    @Test
    void anyOrderOfTheRowsGivesTheSameSubjects() {
        List<String> rows = new ArrayList<>(List.of(
                LECTURE,
                LAB,
                "物理,王五,甲班,1-4,2,40,实验室,\n",
                "篮球,赵六,,1-8,2,30,,\n",
                "篮球,赵六,,1-8,2,30,,\n",
                "篮球,赵六,,9-16,2,30,,\n",
                "篮球,赵六,,9-16,2,30,,\n",
                "书法,赵六,,1-8,2,30,,周一1-2节\n",
                "书法,赵六,,1-8,2,30,,周二1-2节\n"));
        Function<Subject, List<?>> content =
                subject -> List.of(subject.teachers(), Set.copyOf(subject.parts()), subject.fixedTimes());
        Map<String, List<?>> first = term(HEADER + String.join("", rows)).subjects().stream()
                .collect(Collectors.toMap(Subject::code, content));
        assertThat(first).hasSize(7);

        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            Collections.shuffle(rows, random);
            assertThat(term(HEADER + String.join("", rows)).subjects().stream()
                            .collect(Collectors.toMap(Subject::code, content)))
                    .isEqualTo(first);
        }
    }

    @Test
    void aStoredSubjectKeepsItsCodeWhenItsTwinComesAndGoes() {
        Term alone = term(HEADER + LECTURE);
        Term both = again(alone, LAB + LECTURE);
        assertThat(both.subjects()).hasSize(2).contains(alone.subjects().get(0));
        assertThat(again(both, LECTURE + LAB)).isEqualTo(both);

        assertThat(again(both, LAB).subjects()).containsExactly(both.subjects().get(1));
    }

    @Test
    void aStoredSubjectKeepsItsCodeWhenWhatToldItApartIsEdited() {
        Term before = term(HEADER + LECTURE + LAB);
        Term after = again(before, LAB.replace("实验室", "机房") + LECTURE.replace("多媒体", "机房"));

        assertThat(codesBy(after, Subject::teachers)).hasSize(2).isEqualTo(codesBy(before, Subject::teachers));
    }

    private static Term again(Term stored, String rows) {
        return accepted(TermReader.into(stored).removingMissing().read(files(HEADER + rows)));
    }

    private static Map<Object, String> codesBy(Term term, Function<Subject, Object> key) {
        return term.subjects().stream().collect(Collectors.toMap(key, Subject::code));
    }
}
