package paike.db.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TextTest {

    @Test
    void lengthCountsCharactersAsTheDatabaseDoes() {
        assertThat(Text.checked("𠮷".repeat(3), 3)).hasSize(6);
        assertThatThrownBy(() -> Text.checked("𠮷".repeat(4), 3)).hasMessageContaining("has 4 characters");
    }

    @Test
    void nulAndHalfACharacterAreRefused() {
        assertThatThrownBy(() -> Text.optional("a\0b")).hasMessageContaining("\"a?b\"");
        assertThatThrownBy(() -> Text.optional("a" + (char) 0xD800)).hasMessageContaining("\"a?\"");
    }

    @Test
    void emptyTextIsStoredAsNull() {
        assertThat(Text.optional("")).isNull();
        assertThat(Text.read(null)).isEmpty();
    }

    @Test
    void abbreviationFitsItsLimit() {
        assertThat(Text.abbreviate("𠮷𠮷𠮷", 3)).isEqualTo("𠮷𠮷𠮷");
        assertThat(Text.abbreviate("𠮷𠮷𠮷𠮷", 3)).isEqualTo("𠮷𠮷…");
    }
}
