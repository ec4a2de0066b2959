package paike.formats.weekly;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DirectoryTest {

    private final Directory teachers = new Directory(SmallTerm.TERM, SmallTerm.PLACEMENTS, Perspective.TEACHER);
    private final Directory rooms = new Directory(SmallTerm.TERM, SmallTerm.PLACEMENTS, Perspective.ROOM);

    @Test
    void thoseWithLessonsComeFirstInPinyinOrder() {
        assertThat(teachers.search("")).extracting(Owner::name).containsExactly("李四", "张三", "阿五");
    }

    @Test
    void everyWordMustMatchInAnyCaseAndWidth() {
        assertThat(teachers.search("数学　ｔ１")).extracting(Owner::name).containsExactly("张三");
    }

    @Test
    void anExactNameLeadsTheMatches() {
        assertThat(rooms.search("a101")).extracting(Owner::name).containsExactly("A101", "A101-2");
    }

    @Test
    void steppingGoesRoundAtTheEnds() {
        Owner first = teachers.first().orElseThrow();

        assertThat(teachers.beside(first, -1).name()).isEqualTo("阿五");
        assertThat(teachers.beside(first, 1).name()).isEqualTo("张三");
    }
}
