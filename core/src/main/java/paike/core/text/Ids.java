package paike.core.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds what a user has named by its id. */
public final class Ids {

    private Ids() {}

    /**
     * The choice with this id.
     *
     * @param refusal the key of the message for an unknown id; its values are that id and the known ones
     */
    public static <T> T find(List<T> choices, Function<T, String> idOf, String id, String refusal) {
        return choices.stream()
                .filter(choice -> idOf.apply(choice).equals(id))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        refusal, id, choices.stream().map(idOf).collect(Collectors.joining(", "))));
    }
}
