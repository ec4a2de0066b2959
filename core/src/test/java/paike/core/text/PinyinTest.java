package paike.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PinyinTest {
    @Test
    void namesComeOnceEachAndByTheirSound() {
        assertThat(Pinyin.distinct(Stream.of("外语学院", "", "理学院", "商学院", "理学院"))).containsExactly("理学院", "商学院", "外语学院");
    }
}
