package paike.ear.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Waits for what happens in the background. */
public final class Eventually {

    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Eventually() {}

    /** Asks until the answer is the wanted one, and returns that. */
    public static <T> T get(Callable<T> question, Predicate<T> wanted) throws Exception {
        return get(question, wanted, PATIENCE);
    }

    public static <T> T get(Callable<T> question, Predicate<T> wanted, Duration patience) throws Exception {
        Instant deadline = Instant.now().plus(patience);
        T answer = question.call();
        while (!wanted.test(answer)) {
            assertThat(Instant.now()).as("still waiting on %s", answer).isBefore(deadline);
            Thread.sleep(100);
            answer = question.call();
        }
        return answer;
    }
}
