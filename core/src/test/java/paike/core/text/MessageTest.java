package paike.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import paike.core.model.Time;

class MessageTest {

    @Test
    void nestedMessagesFollowTheReadersLanguage() {
        Message message = new Time(1, 3, 4).describe();

        assertThat(message.in(Locale.SIMPLIFIED_CHINESE)).isEqualTo("周一3-4节");
        assertThat(message.in(Locale.ENGLISH)).isEqualTo("Mon 3-4");
        assertThat(message.in(Locale.FRENCH)).isEqualTo("Mon 3-4");
    }

    @Test
    void valuesStayExactlyAsTheyAre() {
        assertThat(Message.of("model.subject", "it's {1} $0 \\", 12345).in(Locale.ENGLISH))
                .isEqualTo("it's {1} $0 \\ (12345)");
    }
}
