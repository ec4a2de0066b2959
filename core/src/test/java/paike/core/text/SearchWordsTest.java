package paike.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SearchWordsTest {
    private static final String ROW = "高等数学A(1) 张三";

    @Test
    void wordsAreFoundInAnyOrderCaseAndWidth() {
        assertThat(new SearchWords("张三　数学ａ（１）").occurIn(ROW)).isTrue();
    }

    @Test
    void everyWordMustOccur() {
        assertThat(new SearchWords("数学 李四").occurIn(ROW)).isFalse();
    }

    @Test
    void noWordsFindEverything() {
        assertThat(new SearchWords(" ").occurIn(ROW)).isTrue();
    }
}
