package paike.web.reading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** Answers that were made from a published revision. A key names its revision, so none ever has to be taken back. */
@ApplicationScoped
public class KeptAnswers {

    private static final int PARTS_OF_HEAP = 8;

    /** About the most that a key and headers can take. */
    private static final int OVERHEAD_BYTES = 8192;

    private final Cache<Record, Answer> answers = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP)
            .<Record, Answer>weigher((key, answer) -> OVERHEAD_BYTES + answer.content().length)
            .expireAfterAccess(Duration.ofHours(2))
            .executor(Runnable::run)
            .build();

    public Optional<Answer> find(Record key) {
        return Optional.ofNullable(answers.getIfPresent(key));
    }

    public Answer keep(Record key, Answer answer) {
        answers.put(key, answer);
        return answer;
    }
}
