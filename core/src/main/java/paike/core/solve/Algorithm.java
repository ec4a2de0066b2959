package paike.core.solve;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import paike.core.score.Objective;
import paike.core.text.BadValueException;
import paike.core.text.Message;

/** The ways to search for a timetable. */
public enum Algorithm {
    ANNEAL;

    /** Its name in commands, files and the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Algorithm byId(String id) {
        for (Algorithm algorithm : values()) {
            if (algorithm.id().equals(id)) {
                return algorithm;
            }
        }
        String known = Arrays.stream(values()).map(Algorithm::id).collect(Collectors.joining(", "));
        throw new BadValueException("solve.unknownAlgorithm", id, known);
    }

    public Objective defaultObjective() {
        return Objective.CAMPUS;
    }

    public Message title() {
        return Message.of("solve.algorithm." + id());
    }
}
